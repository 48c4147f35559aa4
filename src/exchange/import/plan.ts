/** The third step: what each row would become. `import`, its dry run and `check FILE` all read this one plan. */

import { startingFields } from '../../catalog/blank.ts';
import { contentOf } from '../../catalog/document.ts';
import { urisInUse } from '../../catalog/merge.ts';
import { ruleContext } from '../../catalog/rule-context.ts';
import type { Catalog, RecordContent, RecordInput } from '../../catalog/types.ts';
import { ITEM_KIND, kindsOf } from '../../profile/fields.ts';
import type { Meaning, Profile } from '../../profile/types.ts';
import { checkRecord, hasErrors, withoutKept } from '../../rules/engine.ts';
import { termUris } from '../../rules/terms/held.ts';
import type { Finding, RuleContext } from '../../rules/types.ts';
import { same } from '../../support/json.ts';
import { completeFields } from './complete.ts';
import { meaningOfColumn, rowContent } from './content.ts';
import type { ExaminedFile } from './examine.ts';
import { type FileFacts, fileFacts } from './file-facts.ts';
import { rowIdentifier } from './identity.ts';
import { isFromOtherProfile } from './match.ts';
import { withPages } from './pages.ts';
import { type Placed, rowPlacer } from './place.ts';
import { type Outcome, reconciler } from './reconcile.ts';
import { placeWord, type Row } from './source.ts';

export interface PlannedRecord {
  is: 'record';
  row: Row;
  id: string;
  outcome: Outcome;
  profile: Profile;
  content: RecordContent;
  status: RecordInput['status'];
  findings: Finding[];
  origins: Placed['origins'];
  happenings: string[];
  inputs: RecordInput[];
}

/** stray: a lone cell or a total among the records. other-kind: a kind of record that this profile does not have. */
export type Planned = PlannedRecord | { is: 'deleted' | 'stray' | 'other-kind'; row: Row };

/** A catalog to import into, or only the rules to check by. */
export type Against = { catalog: Catalog } | { context: RuleContext };

export interface PlanOptions {
  /** Apply the fixes that are certain. */
  fix?: boolean;
}

const NAMING: ReadonlySet<Meaning | undefined> = new Set<Meaning>(['title', 'identifier', 'file-name']);
/** In a sheet whose rows say less than this, one cell may well be a record. */
const WIDTH_OF_FULL_ROWS = 3;

/** A line of dashes, or a total. */
function isFurniture([first = '', ...rest]: string[]): boolean {
  const isLabel = /^\s*((grand |sub)?totals?(:?| ?[:=] ?[\d,]+( (items|records))?)|[-=_*`~]+)\s*$/i.test(first);
  return isLabel && rest.every((cell) => /^[-=_*\d.,\s]+$/.test(cell));
}

function isStray(row: Row, file: ExaminedFile): boolean {
  const { source, survey } = file;
  if (row.pages?.length) return false;
  if (row.cells.size === 0) return !row.stored || source.shape === 'table';
  if (row.stored || source.shape !== 'table') return false;
  if (isFurniture([...row.cells.values()].flat())) return true;
  if (row.cells.size > 1 || survey.usualWidth < WIDTH_OF_FULL_ROWS) return false;
  return ![...row.cells.keys()].some((name) => NAMING.has(meaningOfColumn(file, name)));
}

/** A companion record in a JSON export needs no matching: its cells are named by field id. */
function placeById({ cells, stored }: Row, profile: Profile): Placed {
  const isField = ([id]: [string, unknown]): boolean => profile.fields.some((field) => field.id === id);
  const extra = { ...stored?.extra, ...Object.fromEntries([...cells].filter((cell) => !isField(cell))) };
  return { fields: Object.fromEntries([...cells].filter(isField)), extra, origins: new Map(), happenings: [] };
}

/** The rules for each kind of record that can be taken. */
function contextsFor(file: ExaminedFile, against: Against): Map<string, RuleContext & { facts: FileFacts }> {
  const contexts: [string, RuleContext][] =
    'context' in against
      ? [[file.kind, against.context]]
      : kindsOf(against.catalog.profile).map((kind) => [kind, ruleContext(against.catalog, kind)]);
  return new Map(
    contexts.map(([kind, context]) => [
      kind,
      { ...context, facts: fileFacts(context.profile, placeWord(file.source), context.facts) },
    ]),
  );
}

export async function* planImport(
  file: ExaminedFile,
  against: Against,
  options: PlanOptions = {},
): AsyncGenerator<Planned> {
  const catalog = 'catalog' in against ? against.catalog : undefined;
  const contexts = contextsFor(file, against);
  const defaults = catalog ? startingFields(catalog, file.kind) : {};
  const isForeign = isFromOtherProfile(file.source, file.profile);
  const isSheet = file.source.shape === 'table';
  const place = rowPlacer(file);
  const identify = rowIdentifier();
  const reconcile = catalog && reconciler(catalog);

  function planRecord(row: Row, kind: string, context: RuleContext & { facts: FileFacts }): PlannedRecord {
    const { stored = {} } = row;
    const placed = kind === file.kind ? place(row) : placeById(row, context.profile);
    const { origins, happenings } = placed;
    const id = identify(row);
    const isVersion = id === stored.id;
    const isOwn = row.stored !== undefined && !isForeign;
    const edited = isVersion && isSheet ? catalog?.get(id) : undefined;
    const asRead = rowContent(row, kind, placed, file, edited);
    const how = {
      ...asRead,
      defaults: isOwn || kind !== file.kind ? {} : defaults,
      fix: options.fix === true || isForeign,
      derive: !isOwn || options.fix === true || (edited !== undefined && !same(edited.fields, asRead.fields)),
      isForeign,
      before: edited?.fields,
    };
    const fields = completeFields(asRead.fields, how, { ...context, recordId: id }, happenings);
    const uris = isOwn ? asRead.uris : urisInUse(fields, asRead.uris, termUris(fields, context));
    const content = contentOf({ ...asRead, fields, uris });
    const isFinished = stored.status !== 'draft';
    const { created, updated } = stored;
    const decision = reconcile?.({ id, content, asRead, isVersion, isFinished, created, updated });
    const recordId = decision?.id ?? id;
    const findings = withoutKept(checkRecord(content.fields, { ...context, recordId }), content.kept);
    context.facts.remember(content.fields, row.number);
    const status = isFinished && !hasErrors(findings) ? 'saved' : 'draft';
    const outcome = decision?.outcome ?? 'added';
    const inputs = decision?.inputs(status) ?? [];
    const { profile } = context;
    return {
      is: 'record',
      row,
      id: recordId,
      outcome,
      profile,
      content,
      status,
      findings,
      origins,
      happenings,
      inputs,
    };
  }

  for await (const row of withPages(file.source.rows(), file.survey.pages)) {
    const kind = row.stored && !isSheet ? (row.stored.kind ?? ITEM_KIND) : file.kind;
    const context = contexts.get(kind);
    if (row.deleted) yield { is: 'deleted', row };
    else if (isStray(row, file)) yield { is: 'stray', row };
    else yield context ? planRecord(row, kind, context) : { is: 'other-kind', row };
  }
}
