/** Deciding, for each column of a file, which field it goes to. */
import { fieldById, requireField } from '../../profile/fields.ts';
import type { Field, Profile } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { listed, squash } from '../../support/text.ts';
import { counterpart, fieldMeaning, guessField, type Way } from './guess-field.ts';
import { isSystemFileName, systemColumns } from './known-names.ts';
import { headingOf, type Source } from './source.ts';
import type { Column } from './survey.ts';

export interface ColumnMatch {
  column: Column;
  /** What people call the column, where its name is another profile's field id. */
  label: string;
  /** Absent for a column that is kept with the record, outside any field. */
  field?: Field;
  way?: Way;
  /** The Dublin Core term that led to the field. */
  term?: string;
  /** Why, where the name alone would suggest otherwise. */
  remark?: string;
}

/** A person's corrections: for a column's name, its field, or null to keep it out of every field. */
export type Choices = Map<string, Field | null>;

export const SCAN_DATE_REMARK = 'recent dates, so taken to be those of the scans';

export function isFromOtherProfile({ profile: origin }: Source, profile: Profile): boolean {
  return origin !== undefined && origin.id !== profile.id && !origin.companions?.includes(profile.id);
}

function firstMatch(column: Column, source: Source, profile: Profile, system: Set<string>): ColumnMatch {
  const { name } = column;
  const from = source.profile?.fields.find(({ id }) => id === name);
  const label = from?.label ?? name;
  if (from && isFromOtherProfile(source, profile)) return { column, label, ...counterpart(profile, from) };
  const own = source.format === 'JSON' ? fieldById(profile, name) : undefined;
  if (own) return { column, label, field: own, way: 'name' };
  if (isSystemFileName(name)) return { column, label, field: fieldMeaning(profile, ['file-name']), way: 'likeness' };
  const isConstant = column.filled > 1 && !column.varies && headingOf(name) === name;
  const clues = { isElement: source.shape === 'elements', isConstant };
  const guess = guessField(profile, name, clues);
  if (system.has(name) && guess?.field.meaning !== 'item-url') return { column, label, remark: "CONTENTdm's own" };
  return { column, label, ...guess };
}

const isRecent = ({ column }: ColumnMatch): boolean => column.filled > 0 && column.recent >= column.filled * 0.9;

/** Simple Dublin Core has one name for every date. Beside the item's date, a column of recent ones is the scan's. */
function separateScanDates(matches: ColumnMatch[], profile: Profile): void {
  const dates = matches.filter(({ field, column }) => field?.meaning === 'date' && column.filled > 0);
  const item = dates.find((match) => !isRecent(match)) ?? dates[0];
  const scanField = fieldMeaning(profile, ['date-digitized']);
  for (const match of dates) {
    if (match === item || match.way === 'choice' || !isRecent(match)) continue;
    // Where the items are recent too, only position speaks for a scan date, and only in Dublin Core.
    if (item && isRecent(item) && match.way !== 'term') continue;
    const isFree = !matches.some(({ field, column }) => field === scanField && column.filled > 0);
    match.field = isFree ? scanField : undefined;
    match.way = 'likeness';
    match.remark = SCAN_DATE_REMARK;
  }
}

/** An unusual mapping gives way where another column plainly belongs in the field. */
function yieldToSurer(matches: ColumnMatch[]): void {
  const claimed = new Set(
    matches.flatMap(({ field, way, column }) => (way !== 'mapping' && column.filled > 0 ? [field] : [])),
  );
  for (const match of matches) if (match.way === 'mapping' && claimed.has(match.field)) match.field = undefined;
}

export function matchColumns(source: Source, columns: Column[], profile: Profile, choices: Choices): ColumnMatch[] {
  const system = systemColumns(source.columns ?? columns.map(({ name }) => name));
  const matches = columns.map((column): ColumnMatch => {
    const match = firstMatch(column, source, profile, system);
    if (!choices.has(column.name)) return match;
    return { column, label: match.label, field: choices.get(column.name) ?? undefined, way: 'choice' };
  });
  if (!source.profile) separateScanDates(matches, profile);
  yieldToSurer(matches);
  return matches;
}

function columnsCalled(name: string, matches: ColumnMatch[], isElement: boolean): string[] {
  const keys = [name, ...(isElement ? [name.replace(/^\w+:/, '')] : [])].map(squash);
  const called = (nameOf: (match: ColumnMatch) => string): string[] =>
    matches.filter((match) => keys.includes(squash(nameOf(match)))).map(({ column }) => column.name);
  return [...new Set([...called(({ column }) => column.name), ...called(({ label }) => headingOf(label))])];
}

/** Reads corrections written as "Column=Field", or "Column=" for no field. A heading stands for its repeats too. */
export function parseChoices(pairs: string[], matches: ColumnMatch[], source: Source, profile: Profile): Choices {
  const picks = pairs.map((pair) => {
    const at = pair.lastIndexOf('=');
    if (at < 1) throw new UserError(`"${pair}" does not say which column goes where.`, 'Write --map "Column=Field".');
    const [column, field] = [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
    const names = columnsCalled(column, matches, source.shape === 'elements');
    if (names.length === 0) {
      const headings = [...new Set(matches.map(({ label }) => `"${headingOf(label)}"`))];
      throw new UserError(`The file has no column called "${column}".`, `Its columns are ${listed(headings)}.`);
    }
    return { names, field: field === '' ? null : requireField(profile, field) };
  });
  // The narrower choice wins: "date (2)" over "date".
  picks.sort((a, b) => b.names.length - a.names.length);
  return new Map(picks.flatMap(({ names, field }) => names.map((name) => [name, field])));
}
