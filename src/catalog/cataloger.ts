/** Who is at work. */
import { userInfo } from 'node:os';
import { oneLine } from '../support/text.ts';
import { userDataPath } from '../support/user-folders.ts';
import { readDocument, tolerantly, writeDocument } from './json-file.ts';
import type { Stamp } from './types.ts';

const PERSON_FILE = 'person.json';

function readPerson(): { name?: unknown } | undefined {
  const path = userDataPath(PERSON_FILE);
  return tolerantly(path, () => readDocument(path));
}

/** The name that this person gave once, if they have. */
export function rememberedName(): string | undefined {
  const name = readPerson()?.name;
  return typeof name === 'string' && name.trim() ? name : undefined;
}

export function rememberName(name: string): void {
  writeDocument(userDataPath(PERSON_FILE), { ...readPerson(), name: oneLine(name) });
}

function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    return process.env.USER || `user ${process.getuid?.()}`;
  }
}

export function catalogerName(option?: string): string {
  return oneLine(option?.trim() || process.env.FIELDWISE_CATALOGER?.trim() || rememberedName() || loginName());
}

/** "Ada M. Byron" and "Byron, Ada M." give AMB. One short word is taken to be initials already. */
export function initialsOf(name: string): string {
  const [first = '', second = ''] = name.normalize('NFC').split(',');
  const inOrder = /^\s*(?:[JS]r\.?|I+|IV)?\s*$/.test(second) ? first : `${second} ${first}`;
  const words = inOrder.replace(/['’]/g, '').match(/\p{L}+/gu) ?? [];
  const letters = words.length === 1 ? [...(words[0] ?? '')] : words.map((word) => [...word][0]);
  return (words.length === 1 && letters.length > 3 ? letters.slice(0, 2) : letters).join('').toUpperCase();
}

let lastTime = 0;

/** Never the same time twice, so that quick saves keep their order. */
export function stampNow(by: string): Stamp {
  const now = Date.now();
  lastTime = now <= lastTime && lastTime - now < 1000 ? lastTime + 1 : now;
  return { at: new Date(lastTime).toISOString(), by };
}
