/** The rows of the record list. Only those in sight are read and checked. */

import { valuesIn } from '../../catalog/document.ts';
import { searchWords } from '../../catalog/index/cells.ts';
import { profileOfRecord, shownTitle } from '../../catalog/kinds.ts';
import type { Catalog, CatalogRecord, Summary } from '../../catalog/types.ts';
import { workMatches } from '../../catalog/work.ts';
import type { UnfinishedWork } from '../../catalog/work-types.ts';
import { type Line, toned } from '../../dialog/lines.ts';
import type { Item, ItemSource } from '../../dialog/prompts.ts';
import { pageColumns, truncateLine } from '../../dialog/wrap.ts';
import { ITEM_KIND, inAskingOrder, titleField } from '../../profile/fields.ts';
import { counted, oneLine, shortened } from '../../support/text.ts';
import { timeAgo } from '../../support/time.ts';
import { markOf } from '../../wizard/wording.ts';
import { draftItem, resumable } from '../drafts.ts';
import type { Filters } from './filters.ts';

/** A record's id, work left in the wizard, or the last row of a list that was cut short. */
export type Entry = { id: string } | { work: UnfinishedWork } | { listAll: true };

/** Counting every match of a first letter would make each key as slow as the catalog is large. */
const MOST_COUNTED = 2000;
const FIELDS_IN_DETAIL = 3;
/** How much is shown before a word that was found. */
const LEAD_IN = 12;
const LONGEST_EXCERPT = 90;

function excerpt(text: string, words: string[]): string {
  const at = Math.min(...words.map((word) => text.toLowerCase().indexOf(word)).filter((place) => place >= 0));
  const from = at > 2 * LEAD_IN && at < text.length ? text.lastIndexOf(' ', at - LEAD_IN) + 1 : 0;
  return `${from > 0 ? '…' : ''}${shortened(text.slice(from), LONGEST_EXCERPT)}`;
}

/** A few fields, led by those in which the words were found. */
function glimpse(catalog: Catalog, record: CatalogRecord, words: string[]): Line[] {
  const profile = profileOfRecord(catalog.profile, record);
  const filled = inAskingOrder(profile)
    .filter((field) => field !== titleField(profile))
    .map(({ id, label }) => ({ label, text: oneLine(valuesIn(record.fields, id).join('; ')) }))
    .filter(({ text }) => text);
  const matching = filled.filter(({ text }) => words.some((word) => text.toLowerCase().includes(word)));
  return [...new Set([...matching, ...filled])]
    .slice(0, FIELDS_IN_DETAIL)
    .map(({ label, text }) =>
      truncateLine([...toned('quiet', `  ${label}: `), { text: excerpt(text, words) }], pageColumns()),
    );
}

function recordItem(
  catalog: Catalog,
  record: CatalogRecord,
  { errors, warnings }: Pick<Summary, 'errors' | 'warnings'>,
  query: string,
): Item<Entry> {
  const { id, kind, status, updated } = record;
  const notes = [
    kind !== ITEM_KIND && kind,
    status === 'draft' && 'draft',
    errors > 0 ? counted(errors, 'error') : warnings > 0 && counted(warnings, 'warning'),
  ];
  const mark = errors + warnings > 0 ? markOf(errors > 0 ? 'error' : 'warning') : { text: '  ' };
  return {
    value: { id },
    label: [mark, { text: shownTitle(catalog.profile, record) }],
    aside: notes.filter(Boolean).join(', '),
    get detail(): Line[] {
      return [
        ...glimpse(catalog, record, searchWords(query)),
        toned('quiet', `  ${id}, by ${oneLine(updated.by)} ${timeAgo(updated.at)}`),
      ];
    },
  };
}

/** New records that were left in the wizard are drafts too, though they are not stored as records yet. */
function workItems(catalog: Catalog, { filter, cataloger, kind }: Filters, query: string): Item<Entry>[] {
  if (kind || (filter && filter !== 'drafts')) return [];
  return resumable(catalog)
    .filter((work) => !work.base && (cataloger ?? work.updated.by).toLowerCase() === work.updated.by.toLowerCase())
    .filter((work) => workMatches(work, query))
    .map((work) => draftItem(catalog, work, { work }));
}

function knownTotal(catalog: Catalog, { filter, cataloger, kind }: Filters): number | undefined {
  if (cataloger || kind || filter === 'errors' || filter === 'warnings') return undefined;
  const counts = catalog.counts();
  return filter ? counts[filter] : counts.saved + counts.drafts;
}

export function listRows(catalog: Catalog, filters: Filters, query: string, listsAll: boolean): ItemSource<Entry> {
  const first = workItems(catalog, filters, query);
  const listing = catalog.browse({ ...filters, query });
  const isWhole = listsAll || searchWords(query).length === 0;
  const found = isWhole
    ? ((query ? undefined : knownTotal(catalog, filters)) ?? listing.total)
    : listing.countUpTo(MOST_COUNTED + 1);
  const stored = isWhole ? found : Math.min(found, MOST_COUNTED);
  const last: Item<Entry>[] =
    stored < found ? [{ value: { listAll: true }, label: toned('accent', '  List the older matches too') }] : [];
  const tally = (summary: Summary): Pick<Summary, 'errors' | 'warnings'> =>
    filters.filter === 'deleted' ? { errors: 0, warnings: 0 } : summary;
  return {
    total: first.length + stored + last.length,
    slice(start, end) {
      const [from, to] = [Math.max(0, start - first.length), Math.max(0, end - first.length)];
      const summaries = listing.slice(Math.min(from, stored), Math.min(to, stored));
      return [
        ...first.slice(start, end),
        ...summaries.map((each) => recordItem(catalog, each, tally(each), query)),
        ...(to > stored ? last : []),
      ];
    },
  };
}
