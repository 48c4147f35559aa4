/** Record ids, and the files that they name. */

// No vowels, so that no id spells a word, and nothing that is mistaken for 0 or 1.
const LETTERS = 'bcdfghjkmnpqrstvwxz';
const SYMBOLS = `${LETTERS}23456789`;
const PLAIN_ID = /^(?!(?:con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][a-z0-9_-]{0,62}[a-z0-9]$/;

/** One of 10^14, such as "k7m2p-9xq4t". It starts with a letter, so that a spreadsheet leaves it alone. */
export function randomId(draw: (place: number) => number = Math.random): string {
  const symbols = Array.from({ length: 10 }, (_, place) => {
    const choices = place === 0 ? LETTERS : SYMBOLS;
    return choices[Math.floor(draw(place) * choices.length)];
  }).join('');
  return `${symbols.slice(0, 5)}-${symbols.slice(5)}`;
}

/** 64-bit FNV-1a of UTF-8, in hexadecimal. Loading node:crypto for this would slow every start. */
export function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}

/** A file name that is safe on every system, whatever the id holds. */
export function fileNameOf(id: string): string {
  return `${PLAIN_ID.test(id) ? id : `_${digest(id)}`}.json`;
}

/** The folder under records/ for a file: the last character of its name, which varies even in a numbered series. */
export function shardOf(fileName: string): string {
  return fileName.slice(-6, -5);
}
