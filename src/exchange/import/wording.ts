/** A match and a report, in words for people. */
import { counted, listed, numberText, oneLine, shortened } from '../../support/text.ts';
import { talliedSentence } from '../tally.ts';
import type { ImportResult } from './apply.ts';
import type { ExaminedFile } from './examine.ts';
import { type ColumnMatch, isFromOtherProfile, SCAN_DATE_REMARK } from './match.ts';
import type { ErrorCount, ImportReport } from './report.ts';
import { routeOf } from './routes.ts';
import { headingOf } from './source.ts';

const WIDEST_HEADING = 30;
const MOST_LISTED = 10;

export const NO_FIELD = 'no field (kept with the record)';

/** Columns that hold something. Repeats of a heading that go to the same place are one entry. */
export function matchEntries({ matches }: ExaminedFile): { label: string; members: [ColumnMatch, ...ColumnMatch[]] }[] {
  const entries = new Map<string, ReturnType<typeof matchEntries>[number]>();
  for (const match of matches.filter(({ column }) => column.filled > 0)) {
    // A second date may be the scan's, so each can be corrected by itself.
    const heading = match.field?.meaning === 'date' ? match.label : headingOf(match.label);
    const key = [heading, match.field?.id, match.remark].join('\n');
    const entry = entries.get(key);
    if (entry) entry.members.push(match);
    else entries.set(key, { label: match.label, members: [match] });
  }
  return [...entries.values()];
}

/** A column whose first value goes elsewhere would otherwise seem to be matched wrongly. */
function remarkOn(match: ColumnMatch, { profile }: ExaminedFile): string {
  const route = routeOf(match.column.sample?.trim() ?? '', match, profile);
  const remark = match.remark ?? (route && `but ${route.sort} to ${route.field.label}`);
  return remark ? ` (${remark})` : '';
}

/** The match itself, and what a person should notice about it: unmatched columns, and how the file was read. */
export function matchWords(file: ExaminedFile): { match: string[]; notices: string[] } {
  const entries = matchEntries(file).map(({ label, members: [match] }) => ({ ...match, label }));
  const matched = entries.filter(({ field }) => field);
  const unmatched = entries.filter(({ field }) => !field);
  const width = Math.min(WIDEST_HEADING, Math.max(0, ...matched.map(({ label }) => label.length)));
  const origin = isFromOtherProfile(file.source, file.profile) ? `, made under ${file.source.profile?.name}` : '';
  const quoted = unmatched.map(({ label, remark }) => `"${label}"${remark === SCAN_DATE_REMARK ? ` (${remark})` : ''}`);
  return {
    match: [
      `${file.path} (${file.source.format}${origin}) goes into these ${file.profile.name} fields:`,
      ...matched.map((match) => `  ${match.label.padEnd(width)} → ${match.field?.label}${remarkOn(match, file)}`),
    ],
    notices: [
      ...(quoted.length > 0 ? [`These match no field, and are kept with each record: ${listed(quoted)}.`] : []),
      ...file.source.notes,
    ],
  };
}

export function matchLines(file: ExaminedFile): string[] {
  const { match, notices } = matchWords(file);
  return [...match, ...notices];
}

function capped(lines: string[]): string[] {
  const more = lines.length - MOST_LISTED;
  return more > 1 ? [...lines.slice(0, MOST_LISTED), `  and ${more} more`] : lines;
}

const countedIf = (count: number, singular: string, plural?: string): string[] =>
  count > 0 ? [counted(count, singular, plural)] : [];

/** What the file holds, and what in it is not a record. */
export function contentLines(report: ImportReport): string[] {
  const besides = [
    ...countedIf(report.pages, 'page of a compound object', 'pages of compound objects'),
    ...countedIf(report.stray, 'stray row'),
    ...countedIf(report.deleted, 'record marked deleted', 'records marked deleted'),
    ...countedIf(
      report.otherKinds,
      'record of a kind that this guideline lacks',
      'records of a kind that this guideline lacks',
    ),
  ];
  const all = listed([counted(report.records, 'record'), ...besides]);
  const strays = report.strayCells.map(({ row, column, value }) => `  Row ${row}, "${column}": ${oneLine(value)}`);
  return [
    besides.length > 0 ? `Read ${counted(report.rows, 'row')}: ${all}.` : `Read ${all}.`,
    ...(strays.length > 0 ? ['These stray rows describe no item, and are not imported:', ...strays] : []),
  ];
}

function section(title: string, counts: ErrorCount[], text: (count: ErrorCount) => string): string[] {
  return counts.length > 0
    ? [title, ...capped(counts.map((count) => `  ${text(count)} (${counted(count.records, 'record')})`))]
    : [];
}

function repeatLines({ earlierBatch, batch }: ImportResult): string[] {
  if (!earlierBatch) return [];
  const undo = [batch, earlierBatch].flatMap((id) => (id ? `  fieldwise restore --batch ${id}` : []));
  return [
    'A file of this name was imported before. A row that has been changed since then is a new record, beside the old one.',
    'If you meant to replace the old ones, undo first, and then import again:',
    ...undo,
  ];
}

export function resultLines(result: ImportResult): string[] {
  const { dryRun, added, updated, saved, drafts } = result;
  const say = (count: number, before: string, after: string = ''): string[] =>
    count > 0 ? [`${before} ${counted(count, 'record')}${after}.`] : [];
  const states = listed([...countedIf(saved, 'complete', 'complete'), ...countedIf(drafts, 'draft')]);
  const advised = result.advised.map(({ label, records }) => `${label} (${numberText(records)})`);
  return [
    ...contentLines(result),
    ...say(added, dryRun ? 'Would add' : 'Added', updated > 0 ? '' : `: ${states}`),
    ...say(
      updated,
      dryRun ? 'Would update' : 'Updated',
      ` to the file's version; history keeps the old one. In all: ${states}`,
    ),
    ...say(result.present, 'The catalog already has'),
    ...say(result.older, 'The catalog has a newer version of', ", which stays; history keeps the file's"),
    ...say(result.removed, 'Someone deleted', ' here, and that stands'),
    ...(added + updated === 0 ? ['There is nothing to add.'] : []),
    ...repeatLines(result),
    ...section('A person must still supply:', result.missing, ({ label, rule, message }) =>
      rule === 'missing-required' ? label : message,
    ),
    ...section('Errors to put right:', result.errors, ({ label, message }) => `${label}: ${shortened(message, 120)}`),
    ...result.changes.map(talliedSentence),
    ...(advised.length > 0 ? [`Recommended, but empty: ${listed(advised)}.`] : []),
  ];
}
