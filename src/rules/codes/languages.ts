/** ISO 639 languages by name and by code. */

import { lazy, memoized } from '../../support/memo.ts';
import { readBuiltData } from '../../support/paths.ts';
import { fold } from '../../support/text.ts';

export interface Language {
  /** In English, the usual one first. */
  names: [string, ...string[]];
  native?: string[];
  /** Its codes in ISO 639-1, 639-2/B and 639-3. A family of languages has no `three`. */
  one?: string;
  two?: string;
  three?: string;
}

interface Table {
  all: Language[];
  byCode: Map<string, Language>;
  byName: Map<string, Language[]>;
}

function readTable(file: string): Table {
  const all = readBuiltData<Language[]>(file);
  const table: Table = { all, byCode: new Map(), byName: new Map() };
  for (const language of all) {
    for (const code of [language.one, language.two, language.three]) if (code) table.byCode.set(code, language);
    for (const key of new Set([...language.names, ...(language.native ?? [])].map(fold))) {
      table.byName.set(key, [...(table.byName.get(key) ?? []), language]);
    }
  }
  return table;
}

const common = lazy(() => readTable('languages.json'));
const rare = lazy(() => readTable('more-languages.json'));

/** A word in small letters is a code before it is a name: "mon" is Mongolian, but "Mon" may be either. */
function findIn({ byCode, byName }: Table, text: string): Language[] {
  const key = fold(text);
  const coded = byCode.get(key);
  if (coded && text === key) return [coded];
  return [...new Set([...(byName.get(key) ?? []), ...(coded ? [coded] : [])])];
}

/** The languages that a name or code stands for. A tag such as "en-US" stands for its language. */
export const languagesNamed: (text: string) => Language[] = memoized((text) => {
  const bare = text.replace(/^([a-z]{2})[-_][A-Z]{2}$/, '$1');
  const found = findIn(common(), bare);
  const mayBeRareName = /^\p{Lu}\p{Ll}{1,2}$/u.test(bare);
  if (found.length === 0) return findIn(rare(), bare);
  return mayBeRareName ? [...found, ...(rare().byName.get(fold(bare)) ?? [])] : found;
});

/** The widely known languages that are named somewhere in a longer text. */
export function languagesWithin(text: string): Language[] {
  const words = fold(text).split(' ');
  return [...new Set(words.flatMap((word) => common().byName.get(word) ?? []))];
}

export function commonLanguage(code: string | undefined): Language | undefined {
  return common().byCode.get(code ?? '');
}

/** The ISO 639-2 groups of some languages that North American collections hold, by their ISO 639-3 codes. */
const GROUPS = Object.entries({
  iro: 'see ono one cay tus wya wyn sqn',
  alg: 'abe aaq mjy mez mia pot sjw sac kic xpq wam pqm',
  del: 'umu unm',
  gem: 'pdc',
});

/** What ISO 639-2 has for a language that it does not list: its group, or else "Uncoded languages". */
export function groupsOf({ three = '' }: Language): Language[] {
  const group = GROUPS.find(([, members]) => members.split(' ').includes(three))?.[0];
  return [commonLanguage(group ?? 'mis') ?? []].flat();
}

/** Languages that only ISO 639-3 has, with a word in their name that starts as typed. */
export function rareLanguagesLike(typed: string, limit: number): Language[] {
  const start = ` ${fold(typed)}`;
  const found: Language[] = [];
  for (const [name, languages] of rare().byName) if (` ${name}`.includes(start)) found.push(...languages);
  return [...new Set(found)].sort((a, b) => a.names[0].length - b.names[0].length).slice(0, limit);
}
