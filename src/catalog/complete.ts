/** The last step before any record is stored, whether it came from the wizard, `add` or an import. */
import type { Fields } from '../profile/types.ts';
import { deriveFields } from '../rules/derive.ts';
import { checkRecord, hasErrors, withoutKept } from '../rules/engine.ts';
import { termUris } from '../rules/terms/held.ts';
import type { Finding, RuleContext } from '../rules/types.ts';
import { contentOf } from './document.ts';
import { urisInUse } from './merge.ts';
import type { CatalogRecord, RecordContent } from './types.ts';

export interface Completed {
  content: RecordContent;
  status: CatalogRecord['status'];
  /** Without the warnings that the person chose to keep. */
  findings: Finding[];
}

/**
 * Fills in derived fields and term addresses, and checks the result. `before` is the fields as they were, for a record
 * that is being changed. An address from a thesaurus that this person lacks stays for as long as its term does.
 */
export function completeRecord(content: RecordContent, context: RuleContext, before?: Fields): Completed {
  const fields = deriveFields(contentOf(content).fields, context, before);
  const uris = urisInUse(fields, content.uris, termUris(fields, context));
  const findings = withoutKept(checkRecord(fields, context), content.kept);
  return {
    content: contentOf({ ...content, fields, uris }),
    status: hasErrors(findings) ? 'draft' : 'saved',
    findings,
  };
}
