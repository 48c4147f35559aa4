/** What `check` prints: JSON a record at a time, or text grouped by kind of finding. */
import { once } from 'node:events';
import { type FindingGroup, FindingGroups } from '../exchange/finding-groups.ts';
import type { Profile } from '../profile/types.ts';
import { hasErrors } from '../rules/engine.ts';
import type { Finding } from '../rules/types.ts';
import { counted, listed, shortened } from '../support/text.ts';
import { findingJson } from './findings.ts';
import { jsonText } from './output.ts';

export interface Checked {
  id: string;
  profile: Profile;
  findings: Finding[];
  /** Where it stands in a file. */
  row?: number;
  columnOf?: (finding: Finding) => string | undefined;
}

export interface CheckTotals {
  records: number;
  withErrors: number;
  /** For people: the report, and how many findings have a certain fix. */
  text?: string;
  certain?: number;
}

const MOST_PLACES = 8;

function count(totals: CheckTotals, { findings }: Checked): void {
  totals.records += 1;
  if (hasErrors(findings)) totals.withErrors += 1;
}

/** `more` gives the keys that follow "records", once those are all written. */
export async function printCheckJson(checked: AsyncIterable<Checked>, more: () => object): Promise<CheckTotals> {
  const totals: CheckTotals = { records: 0, withErrors: 0 };
  const opening = '{"records":[';
  for await (const record of checked) {
    const { id, row, profile, columnOf } = record;
    const findings = record.findings.map((finding) => ({
      ...findingJson(finding, profile),
      row,
      column: columnOf?.(finding),
    }));
    const text = `${totals.records === 0 ? opening : ','}\n${jsonText({ id, row, findings }, 0)}`;
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    count(totals, record);
  }
  const rest = jsonText({ withErrors: totals.withErrors, ...more() }, 0).slice(1);
  process.stdout.write(`${totals.records === 0 ? opening : ''}\n],${rest}\n`);
  return totals;
}

function exampleLines({ place, finding }: FindingGroup['examples'][number], word: string): string[] {
  const { value, message, fixes } = finding;
  const shown = value === undefined || message.includes(value.slice(0, 20)) ? '' : `"${shortened(value, 50)}": `;
  const offers = fixes.slice(0, 3).map(({ label }) => shortened(label, 60));
  return [
    `  ${word} ${place}: ${shown}${shortened(message, 300)}`,
    ...offers.map((offer, at) => `    ${at === 0 ? 'Fix' : ' or'}: ${offer}`),
  ];
}

function groupLines(group: FindingGroup, word: string, all: boolean): string[] {
  const { severity, label, columns, places, examples } = group;
  const quoted = [...columns].map((column) => `"${column}"`);
  const from = quoted.length > 0 ? ` (column ${listed(quoted.slice(0, 3))})` : '';
  const others = places.filter((place) => !examples.some((example) => example.place === place));
  const shown = all ? others : others.slice(0, MOST_PLACES);
  const rest = others.length > shown.length ? [counted(others.length - shown.length, 'more', 'more')] : [];
  return [
    `${severity}: ${label}${from}, in ${counted(places.length, 'record')}`,
    ...examples.flatMap((example) => exampleLines(example, word)),
    ...(others.length > 0 ? [`  Also: ${listed([...shown, ...rest])}`] : []),
    '',
  ];
}

/** `word` names a place: "Row" or "Record". */
export async function checkText(
  checked: AsyncIterable<Checked>,
  word: string,
  all: boolean = false,
): Promise<CheckTotals> {
  const totals: CheckTotals = { records: 0, withErrors: 0 };
  const found = new FindingGroups();
  for await (const record of checked) {
    const place = String(record.row ?? record.id);
    for (const finding of record.findings) found.add(finding, record.profile, place, record.columnOf?.(finding));
    count(totals, record);
  }
  const groups = found.sorted();
  const verdict = totals.withErrors > 0 ? `${counted(totals.withErrors, 'has', 'have')} errors` : 'no errors';
  // Empty recommended fields are many and alike, and would push the errors off the screen.
  const isBrief = ({ rule }: FindingGroup): boolean => rule === 'missing-recommended' && !all;
  const advised = groups.filter(isBrief).map(({ label, places }) => `${label} (${counted(places.length, 'record')})`);
  const lines = [
    ...groups.filter((group) => !isBrief(group)).flatMap((group) => groupLines(group, word, all)),
    ...(advised.length > 0 ? [`hint: recommended, but empty: ${listed(advised)}`, ''] : []),
    `Checked ${counted(totals.records, 'record')}: ${verdict}.`,
  ];
  return { ...totals, certain: groups.reduce((sum, { certain }) => sum + certain, 0), text: lines.join('\n') };
}
