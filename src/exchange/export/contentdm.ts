/** CONTENTdm's tab-delimited import: no quoting, the file name last, and nothing after the last value. */
import { valuesIn } from '../../catalog/document.ts';
import type { CatalogRecord, Part } from '../../catalog/types.ts';
import { fieldsMeaning, titleField } from '../../profile/fields.ts';
import type { Field, Fields, Profile } from '../../profile/types.ts';
import { joinValues } from '../../rules/values.ts';
import type { FolderEntry } from '../../support/atomic-folder.ts';
import { oneLine } from '../../support/text.ts';
import { narrowed } from './deliver.ts';
import { BYTE_ORDER_MARK, type ExportFormat, type ExportJob } from './format.ts';
import { fileOf, isCompound, recordNamer, safeName, scanEntries, stemOf, uniqueNames } from './record-files.ts';

interface Row {
  fields: Fields;
  file?: string;
}

const ROW_END = '\r\n';
/** For a guideline that has no field for it. */
const FILE_HEADING = 'File Name';
const BANNED_IN_NAMES = /[\\/:*?"<>|]/g;
const RUN_OF_BREAKS = / *[\p{Cc}\u2028\u2029][\p{Cc}\u2028\u2029 ]*/gu;
const TWO_SIDES = /^(?:front|recto|obverse),(?:back|verso|reverse)$/i;

const fileField = (profile: Profile): Field | undefined => fieldsMeaning(profile, 'file-name')[0];

function headerLine({ profile, options }: ExportJob, hasFiles: boolean): string {
  const last = fileField(profile);
  const labels = profile.fields.filter((field) => field !== last).map(({ label }) => label);
  if (hasFiles) labels.push(last?.label ?? FILE_HEADING);
  const line = labels.map((label) => oneLine(label.replace(BANNED_IN_NAMES, ' '))).join('\t');
  return options.bom ? BYTE_ORDER_MARK + line : line;
}

/** The lines of one record: its own, and any pages'. A row with no `file` has no such column. */
function recordLines(rows: Row[], { profile, tally }: ExportJob): string {
  const last = fileField(profile);
  const flattened: string[] = [];
  const cell = (text: string, label: string): string => {
    if (text.search(RUN_OF_BREAKS) < 0) return text;
    flattened.push(`line breaks and tabs in ${label} became spaces, since CONTENTdm allows none`);
    return text.replace(RUN_OF_BREAKS, ' ').trim();
  };
  const lines = rows.map(({ fields, file }) => [
    ...profile.fields
      .filter((field) => field !== last)
      .map((field) => cell(joinValues(valuesIn(fields, field.id), profile), field.label)),
    ...(file === undefined ? [] : [cell(file, last?.label ?? FILE_HEADING)]),
  ]);
  tally.add(...flattened);
  return lines.map((cells) => ROW_END + cells.join('\t')).join('');
}

function some(records: Iterable<CatalogRecord>, test: (record: CatalogRecord) => unknown): boolean {
  for (const record of records) if (test(record)) return true;
  return false;
}

function* stream(job: ExportJob): Generator<string> {
  const { profile, tally } = job;
  const field = fileField(profile);
  const hasFiles = field !== undefined || some(job.records(), (record) => fileOf(record, profile));
  const label = field?.label ?? FILE_HEADING;
  const taken = new Set<string>();
  yield headerLine(job, hasFiles);
  for (const record of job.records()) {
    const own = field ? joinValues(valuesIn(record.fields, field.id), profile) : fileOf(record, profile);
    const file = hasFiles ? (own ?? '') : undefined;
    if (file === '') tally.add(`${label} is empty, and CONTENTdm needs it`);
    else if (file && taken.has(file.toLowerCase())) tally.add(`${label} repeats another's, which CONTENTdm refuses`);
    if (file) taken.add(file.toLowerCase());
    yield recordLines([{ fields: record.fields, file }], job);
  }
}

/** For a guideline with no field for them: a text file named after each page's scan. */
function transcriptFiles(parts: Part[], folder: string[]): FolderEntry[] {
  const unique = uniqueNames();
  return parts.flatMap(({ file, transcript }) =>
    transcript ? [{ path: [...folder, `${unique(safeName(stemOf(file)))}.txt`], chunks: [transcript] }] : [],
  );
}

/** The Directory Structure method. It takes one type of object in a run, so each type has a folder. */
function* objectFiles(record: CatalogRecord, name: string, job: ExportJob): Generator<FolderEntry> {
  const { profile, options, tally, advice } = job;
  const { parts = [] } = record;
  const type = TWO_SIDES.test(parts.map(({ label }) => label).join()) ? 'postcards' : 'documents';
  const text = fieldsMeaning(profile, 'transcript').find(({ obligation }) => obligation !== 'leave-blank');
  const pages = parts.map(({ file, label, transcript }) => ({
    fields: { [titleField(profile)?.id ?? '']: [label], ...(text && transcript && { [text.id]: [transcript] }) },
    file,
  }));
  const own = fileOf(record, profile);
  if (parts.some(({ file }) => !file)) tally.add('a page has no file name, and CONTENTdm needs it');
  if (own && !parts.some(({ file }) => file === own))
    tally.add('the file name of a compound object was left out, since it is not one of its pages');
  if (!options.scans) advice.add('Put the scans of each compound object in its Scans folder.');
  advice.add(`In CONTENTdm, add the ${type} folder with Add Compound Objects, using Directory Structure.`);

  const lines = recordLines([{ fields: record.fields, file: '' }, ...pages], job);
  yield { path: [type, name, `${name}.txt`], chunks: [headerLine(job, true), lines] };
  yield* scanEntries(parts, [type, name, 'Scans'], job);
  if (!text) yield* transcriptFiles(parts, [type, name, 'transcripts']);
}

function* files(job: ExportJob): Generator<FolderEntry> {
  const nameOf = recordNamer(job.profile);
  let hasSimpleItems = false;
  for (const record of job.records()) {
    if (isCompound(record)) yield* objectFiles(record, nameOf(record), job);
    else hasSimpleItems = true;
  }
  if (hasSimpleItems) yield { path: ['items.txt'], chunks: stream(narrowed(job, (record) => !isCompound(record))) };
}

export const format: ExportFormat = { carries: [], stream, files, partsNeedFolder: true };
