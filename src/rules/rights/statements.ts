/** Recognizes RightsStatements.org statements and Creative Commons licenses, however they are spelled. */

import type { Term } from '../../profile/types.ts';
import { lazy, memoized } from '../../support/memo.ts';
import { fold, squash } from '../../support/text.ts';
import { shippedList } from '../../vocabulary/shipped.ts';

export interface Statement {
  /** Such as InC or CC BY-NC. Every version of a license has the same code. */
  code: string;
  label: string;
  uri: string;
  term: Term;
}

export interface RightsReading {
  byAddress?: Statement;
  byName?: Statement;
  /** Whether there are words that are no statement's name. */
  otherWords: boolean;
}

const table = lazy(() => {
  const all = shippedList('rights').terms.map(
    (term): Statement => ({ code: term.codes?.[0] ?? term.label, label: term.label, uri: term.uri ?? '', term }),
  );
  const named = all.flatMap((statement) =>
    [statement.code, statement.label, ...(statement.term.variants ?? [])].map(
      (name) => [squash(name), statement] as const,
    ),
  );
  return { all, byName: new Map(named) };
});

export function allStatements(): Statement[] {
  return table().all;
}

/** By its code or any of its listed names. */
export function statementCalled(name: string): Statement | undefined {
  return table().byName.get(squash(name));
}

export function isCreativeCommons({ uri }: Statement): boolean {
  return uri.includes('creativecommons');
}

const LICENSE_PARTS = [
  ['NC', /noncommercial|nc/],
  ['ND', /noderiv(?:ativeworks|atives?|s)?|nd/],
  ['SA', /sharealike|sa/],
] as const;
const LICENSE_VERSIONS = /^(?:[1-4]\.0|2\.[15])$/;

/** An older version is a different license, so it keeps its own address. */
function license(parts: string, version: string = '4.0', country: string = ''): Statement | undefined {
  const codes = LICENSE_PARTS.filter(([, words]) => words.test(parts)).map(([code]) => `-${code}`);
  const latest = statementCalled(`CC BY${codes.join('')}`);
  if (!latest || !LICENSE_VERSIONS.test(version)) return undefined;
  if (version === '4.0') return latest;
  const label = latest.label.replace('4.0 International', `${version} ${country.toUpperCase()}`.trim());
  return { ...latest, label, uri: latest.uri.replace('4.0', country ? `${version}/${country}` : version) };
}

const LICENSE_FILLER =
  /\b(?:this|work|item|is|licen[sc]ed?|for|use|under|an?|the|public|international|unported|generic|version|v|deed)\b/g;
const LICENSE_WORDS = new RegExp(
  `^(?:(?:creativecommons|cc)*(?:attribution|by)(?:${LICENSE_PARTS.map(([, words]) => words.source).join('|')})*)+$`,
);

function licenseNamed(text: string): Statement | undefined {
  const versions = new Set(text.match(/\d\.\d/g));
  const words = fold(text.replace(/v?\d\.\d/g, ' ')).replace(LICENSE_FILLER, '');
  const country = /\b(?:united states|us)\b/;
  const bare = words.replace(new RegExp(country, 'g'), '').replaceAll(' ', '');
  if (versions.size > 1 || bare === 'by' || !LICENSE_WORDS.test(bare)) return undefined;
  // A license is often named twice, in words and by its code, and then the two must agree.
  const namings = bare
    .replace(/creativecommons|cc/g, '')
    .split(/attribution|by/)
    .slice(1);
  const [first, ...others] = namings.map((parts) => license(parts, [...versions][0], country.test(words) ? 'us' : ''));
  return others.every((other) => other?.uri === first?.uri) ? first : undefined;
}

function statementNamed(text: string): Statement | undefined {
  const outright = statementCalled(text) ?? licenseNamed(text);
  if (outright) return outright;
  // A name with its code in parentheses: "In Copyright (InC)".
  const [, name = '', code = ''] = /^(.+)\(([^()]+)\)\W*$/s.exec(text) ?? [];
  const statement = statementCalled(name);
  return statement && statement === statementCalled(code) ? statement : undefined;
}

const ADDRESS = /(?:https?:?\/*)?(?:www\.)?(rights?statements?|creativecommons)\.org\/([^\s;,<>"')\]]*)/i;

function statementAt(site: string, path: string): Statement | undefined {
  if (site.startsWith('r')) {
    const statement = statementCalled(/^(?:(?:vocab|page|data)\/)?([a-z-]+)/.exec(path)?.[1] ?? '');
    return statement && !isCreativeCommons(statement) ? statement : undefined;
  }
  const [, tool] = /^publicdomain\/(zero|mark)\b/.exec(path) ?? [];
  if (tool) return statementCalled(tool === 'zero' ? 'CC0' : 'PDM');
  const [, parts, version, country] =
    /^licen[sc]es?\/by((?:-(?:nc|nd|sa))*)(?![\w-])(?:\/(\d\.\d)(?:\/([a-z]{2}|igo)\b)?)?/.exec(path) ?? [];
  return parts === undefined ? undefined : license(parts, version, country);
}

export const readRights: (typed: string) => RightsReading = memoized((typed) => {
  // An address copied from a printed page often has a line break in it.
  const text = typed.replace(/(\.org\/(?:vocab|page|licenses)\/)\s+/i, '$1');
  const [address, site = '', path = ''] = ADDRESS.exec(text) ?? [];
  const byAddress = address ? statementAt(site.toLowerCase(), path.toLowerCase()) : undefined;
  const words = address && byAddress ? text.replace(address, ' ').replace(/\b(?:URI|URL):/i, '') : text;
  const byName = words.length < 200 ? statementNamed(words) : undefined;
  return { byAddress, byName, otherWords: !byName && /[\p{L}\p{N}]/u.test(words) };
});

/** Puts back together a name and its address that were split at the semicolon between them. */
export function rejoinStatements(pieces: string[]): string[] {
  const joined: string[] = [];
  for (const piece of pieces) {
    const before = readRights(joined.at(-1) ?? '');
    const { byAddress, byName, otherWords } = readRights(piece);
    const name = before.byAddress ? undefined : before.byName;
    const belongs =
      name && byAddress && !byName && !otherWords && isCreativeCommons(name) === isCreativeCommons(byAddress);
    joined.push(belongs ? `${joined.pop()}; ${piece}` : piece);
  }
  return joined;
}
