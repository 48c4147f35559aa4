import { readFileSync } from 'node:fs';
import { requireField } from '../../src/profile/fields.ts';
import { loadProfile } from '../../src/profile/load.ts';
import type { Fields } from '../../src/profile/types.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { checkField, checkRecord, settleField } from '../../src/rules/engine.ts';
import type { Finding } from '../../src/rules/types.ts';
import { joinValues, readValues } from '../../src/rules/values.ts';
import { openLibrary } from '../../src/vocabulary/library.ts';
import { sharedPath } from '../support/needs.ts';

export const GUIDELINE_IDS = ['wabash', 'binghamton', 'scdl', 'bigsky'];

export const guidelineText = (id: string) => readFileSync(sharedPath('guidelines', `${id}.txt`), 'utf8');

export const withoutTags = (text: string) => text.replace(/<\/?(?:p|i|code)>/g, '').trim();

/** The text from one marker up to the next, which fails loudly if the first is missing. */
export function between(text: string, start: string, end: string) {
  if (!text.includes(start)) throw new Error(`The guideline does not say "${start}"`);
  return text.slice(text.indexOf(start) + start.length).split(end)[0];
}

/** Tables of "heading, tab, cell" lines, each of which opens with the given heading. */
export function tablesIn(text: string, opening: string): Record<string, string>[] {
  return text
    .split(new RegExp(`^(?=${opening}\t)`, 'm'))
    .slice(1)
    .map((table) => {
      const rows = table.split('\n').filter((line) => line.includes('\t'));
      return Object.fromEntries(rows.map((row) => row.split('\t').map(withoutTags)).reverse());
    });
}

const serious = (findings: Finding[]) => findings.filter(({ severity }) => severity !== 'hint');

/** A shipped profile with the engine behind it, taking fields by label and values as people type them. */
export async function openGuideline(id: string) {
  const profile = await loadProfile(id);
  const library = openLibrary({ profile });
  const context = { profile, library, today: new Date(2026, 5, 1), suggest: true };
  const field = (label: string) => requireField(profile, label);
  const read = (typed: Record<string, string>): Fields =>
    Object.fromEntries(
      Object.entries(typed).map(([label, text]) => [field(label).id, readValues(text, field(label), profile)]),
    );
  const joined = (label: string, fields: Fields) => joinValues(fields[field(label).id] ?? [], profile);
  const findings = (label: string, text: string, others = {}) =>
    checkField(field(label), read({ ...others, [label]: text }), context);
  const written = (label: string, text: string) =>
    joined(label, settleField(field(label), read({ [label]: text }), context).fields);
  return {
    profile,
    field,
    findings,
    written,
    terms: (list: string) => library.get(list)?.list(1000) ?? [],
    /** The messages of the errors and warnings on one value. */
    faults: (label: string, text: string, others = {}) =>
      serious(findings(label, text, others)).map(({ message }) => message),
    /** The labels of the fields that have an error or warning. */
    faultyFields: (typed: Record<string, string>) =>
      serious(checkRecord(read(typed), context)).map((finding) => field(finding.field).label),
    /** What is written, and what each offered fix would write. */
    outcomes: (label: string, text: string) => [
      written(label, text),
      ...findings(label, text).flatMap(({ fixes }) => fixes.map(({ changes }) => joined(label, changes))),
    ],
    choices: (label: string, text: string, others = {}) =>
      choicesFor(field(label), text, read(others), context).items.map(({ values }) => values.join(profile.separator)),
  };
}
