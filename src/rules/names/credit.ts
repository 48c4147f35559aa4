/** Reads a name typed as it is credited on the item: "Photo by Fred Long", "Editor: Ann Lee". */
import { fold } from '../../support/text.ts';
import type { Library } from '../../vocabulary/types.ts';
import { RELATORS } from './parts.ts';

export interface Credit {
  name: string;
  role?: string;
}

/** The words before "by" or a colon, by the role that they give. Those under no role say only who made it. */
const CREDIT_WORDS: Record<string, string> = {
  '': 'by|made|created|signed|credit',
  photographer: 'photo|photos|photograph|photographs|photography|photographed|picture|taken|photo credit',
  author: 'written|text|words|story|poem|letter',
  artist: 'art|artwork|drawing|drawn|painting|painted|sketch',
  illustrator: 'illustrated|illustration|illustrations',
  editor: 'edited',
  translator: 'translated|translation',
  compiler: 'compiled',
  composer: 'music|composed',
  publisher: 'published',
  printer: 'printed',
  engraver: 'engraved|engraving',
  designer: 'designed|design',
  interviewer: 'interview|interviewed',
  narrator: 'narrated',
  director: 'directed',
  collector: 'collected',
};
const ROLE_BY_WORD = new Map(
  Object.entries(CREDIT_WORDS).flatMap(([role, words]) => words.split('|').map((word) => [word, role] as const)),
);
const CREDIT = /^(?:(\p{L}+(?: \p{L}+)?)(?: by:?|:)|(by):?) +(\p{L}.*)$/iu;

export function readCredit(value: string, library: Library): Credit | undefined {
  const [, opening, bareBy, name] = CREDIT.exec(value) ?? [];
  if (!name) return undefined;
  const words = fold(opening ?? bareBy ?? '');
  // In "Photo taken by" and "Map drawn by" the last word gives the role.
  const role =
    ROLE_BY_WORD.get(words) ??
    library.get(RELATORS)?.lookup(words)[0]?.term.label ??
    ROLE_BY_WORD.get(words.split(' ').at(-1) ?? '');
  return role === undefined ? undefined : { name, role: role || undefined };
}
