/** Telling how a file's bytes stand for letters. */
import { isUtf8 } from 'node:buffer';

export const UTF8 = 'utf-8';
export const WINDOWS_1252 = 'windows-1252';

const MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', UTF8],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The encoding that a byte-order mark names. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  return MARKS.find(([hex]) => start.startsWith(hex))?.[1];
}

/** UTF-16 without a mark shows as a zero beside every space, comma and Latin letter. */
export function unmarkedUtf16(head: Buffer): string | undefined {
  let even = 0;
  let odd = 0;
  for (let index = 0; index + 1 < head.length; index += 2) {
    if (head[index] === 0) even += 1;
    if (head[index + 1] === 0) odd += 1;
  }
  if (Math.max(even, odd) <= head.length / 20) return undefined;
  if (odd > even * 8) return 'utf-16le';
  return even > odd * 8 ? 'utf-16be' : undefined;
}

/** What an XML declaration says. One that can be read byte by byte is not UTF-16, whatever it claims. */
export function declaredEncoding(head: Buffer): string | undefined {
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head.toString('latin1', 0, 200))?.[1];
  return label && !/^utf-?(8|16|32)/i.test(label) ? label : undefined;
}

const OTHER_LABELS: Record<string, string> = {
  ansi: WINDOWS_1252,
  'latin-1': WINDOWS_1252,
  macroman: 'macintosh',
  'mac-roman': 'macintosh',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
};

/** The standard name for a label such as "latin1", or undefined if there is no such encoding. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(OTHER_LABELS[label.toLowerCase().replace('_', '-')] ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** What Windows-1252 shows for the bytes 0x80 to 0x9f. */
export const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Some releases of Node read Windows-1252 as Latin-1, which loses curly quotes and dashes. */
export function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_EXTRAS.charAt(byte.charCodeAt(0) - 0x80));
}

const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function isMostlyUtf8(bytes: Buffer): boolean {
  const runs = bytes.toString('latin1').match(SEQUENCE_OR_BYTE) ?? [];
  return runs.filter((run) => run.length > 1).length * 2 > runs.length;
}

/** Reads UTF-8 into which Windows-1252 text was pasted. */
export function fromMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(SEQUENCE_OR_BYTE, (run) => {
    const sequence = Buffer.from(run, 'latin1');
    return isUtf8(sequence) ? sequence.toString() : fromWindows1252(run);
  });
}

/** How many bytes at the end begin a UTF-8 character that the next chunk may finish. */
export function unfinishedBytes(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back += 1) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}
