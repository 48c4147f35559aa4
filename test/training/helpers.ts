import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProfile } from '../../src/profile/load.ts';
import { openCourse } from '../../src/training/course.ts';
import type { Question } from '../../src/training/questions.ts';
import { openLibrary } from '../../src/vocabulary/library.ts';
import { scratchFolder } from '../support/cli.ts';

export const GUIDELINES = ['nyheritage', 'wabash', 'binghamton', 'scdl', 'bigsky'];

export async function courseOf(idOrPath: string) {
  const profile = await loadProfile(idOrPath);
  return openCourse({ profile, library: openLibrary({ profile }), today: new Date('2026-06-01') });
}

/** What to type for full marks: the value, or the number of the choice. */
export function replyTo(question: Question) {
  if (question.kind === 'write') return question.answer;
  return String(question.options.findIndex(({ text }) => text === question.answer) + 1);
}

/** Writes a profile and its exercises side by side, and returns the profile's path. */
export function ownProfile(profile: string, exercises?: string) {
  const folder = scratchFolder();
  if (exercises !== undefined) writeFileSync(join(folder, 'drills.yaml'), exercises);
  writeFileSync(join(folder, 'ours.yaml'), `id: ours\nname: Ours\n${profile}`);
  return join(folder, 'ours.yaml');
}

export const LOCAL = `fields:
  - { id: name, label: Name, meaning: title, obligation: required, rules: [{ kind: no-article }] }
  - id: made
    label: Made
    meaning: date
    rules: [{ kind: date, approximate: "um {date}", range: "{from}..{to}", unknown: word, unknownWord: undated }]
  - { id: maker, label: Maker, meaning: creator, rules: [{ kind: name, role: comma }] }
  - { id: spot, label: Spot, meaning: place, rules: [{ kind: place, parts: [state, town], separator: " / ", homeState: Ohio }] }
  - id: number
    label: Accession
    examples: ["1987.14.03"]
    rules: [{ kind: pattern, matches: '\\d{4}\\.\\d+\\.\\d\\d', message: "Write year.gift.item." }]
`;
