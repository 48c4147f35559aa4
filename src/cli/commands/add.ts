import { startingFields } from '../../catalog/blank.ts';
import { completeRecord } from '../../catalog/complete.ts';
import { withoutEmpty } from '../../catalog/document.ts';
import { withHarvest } from '../../catalog/harvested.ts';
import { ruleContext } from '../../catalog/rule-context.ts';
import type { Catalog, Clash, Holder } from '../../catalog/types.ts';
import { ITEM_KIND } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import { settleRecord } from '../../rules/engine.ts';
import type { RuleContext } from '../../rules/types.ts';
import { readAssignments, tellFindings } from '../assignments.ts';
import { requireCatalog } from '../context.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { findingJson } from '../findings.ts';
import { print, printJson, tell } from '../output.ts';
import { clashText } from '../record-text.ts';

interface Options extends GlobalOptions {
  set: string[];
  kind?: string;
  template?: string;
}

/** A failed `add` leaves a draft, which must not make the corrected command fail too. */
function contextIgnoringDrafts(catalog: Catalog, kind: string, id: string): RuleContext {
  const facts = catalog.facts(kind);
  const holders = (field: string, value: string): Holder[] => facts.holders(field, value).filter(({ draft }) => !draft);
  return { ...ruleContext(catalog, kind, id), facts: { ...facts, holders } };
}

function tellOfDrafts(profile: Profile, clashes: Clash[]): void {
  const clash = clashes.find(({ other }) => other.draft);
  if (clash) tell(`${clashText(profile, clash)}\n  If this record replaces it: fieldwise delete ${clash.other.id}`);
}

export async function run(_args: [], options: Options): Promise<ExitStatus> {
  const catalog = await requireCatalog(options);
  const { kind = ITEM_KIND } = options;
  const id = catalog.newId();
  const context = contextIgnoringDrafts(catalog, kind, id);
  const { profile } = context;
  const given = { ...startingFields(catalog, kind, options.template), ...readAssignments(options.set, profile) };
  const { fields, applied } = settleRecord(withoutEmpty(given), context);
  let { content, status, findings } = completeRecord(withHarvest(catalog, { kind, fields }), context);
  let record = catalog.save({ ...content, id, status });

  // Someone may have taken a unique value since the check. Whoever saved second gives way.
  const clashes = catalog.clashes(record);
  if (clashes.some(({ other }) => !other.draft && (catalog.get(other.id)?.created.at ?? '') <= record.created.at)) {
    ({ status, findings } = completeRecord(content, context));
    if (status !== record.status) record = catalog.save({ ...record, status });
  }

  if (options.json) {
    const all = [
      ...applied.map((each) => findingJson(each, profile, true)),
      ...findings.map((each) => findingJson(each, profile)),
    ];
    printJson({ ...record, findings: all });
  } else print(id);
  tellFindings(profile, findings, applied);
  tellOfDrafts(profile, clashes);
  if (status === 'saved') return 0;
  tell(`It has errors, so it is kept as a draft. To finish it: fieldwise edit ${id}`);
  return 1;
}
