/** What the terminal can show and what its bytes mean. Outside UTF-8 locales, screens are drawn in ASCII. */
import { StringDecoder } from 'node:string_decoder';

export interface Charset {
  decode(bytes: Buffer): string;
  /** What to send for a grapheme; it takes the same number of columns. */
  cell(grapheme: string, width: number): string;
  /** What to send for running text, where a stand-in may be longer. */
  text(text: string): string;
}

const STAND_INS: [ascii: string, symbols: string][] = [
  ['>', '›❯▸▶→»'],
  ['<', '‹◂←«'],
  ['^', '↑▲▴'],
  ['v', '↓▼▾'],
  ['*', '•●◆★'],
  ['o', '○◇◦'],
  ['-', '·–—−─━‐‑'],
  ['|', '│┃▌▏'],
  ['+', '✓✔┌┐└┘╭╮╰╯├┤'],
  ['x', '✗✘×'],
  ['#', '█▓■'],
  ['.', '░▒…'],
  ["'", '‘’'],
  ['"', '“”'],
  ['!', '⚠'],
  ['/', '↵⏎¶'],
  ['c', '©'],
  [' ', '\u00a0'],
  ['?', '\ufffd'],
];
const SYMBOLS = new Map(STAND_INS.flatMap(([ascii, symbols]) => [...symbols].map((symbol) => [symbol, ascii])));
const SPELLED_OUT: Record<string, string> = { '…': '...', '→': '->', '←': '<-', '—': '--', '©': '(c)' };

/** A pipe is given letters as they are, whatever the locale. */
export function charsetOf(env: NodeJS.ProcessEnv, isTerminal: boolean = true): Charset {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || (process.platform === 'win32' ? 'UTF-8' : 'C');
  const isUtf8 = /utf-?8/i.test(locale);
  const isLatin1 = isTerminal && /8859-?15?\b|@euro/i.test(locale);
  const decoder = new StringDecoder(isLatin1 ? 'latin1' : 'utf8');
  let showsLetters = !isTerminal;

  function cell(grapheme: string, width: number): string {
    if (isUtf8 || (grapheme.length === 1 && grapheme <= '~')) return grapheme;
    const symbol = SYMBOLS.get(grapheme);
    if (!symbol && showsLetters) return grapheme;
    return (symbol ?? /^[ -~]/.exec(grapheme.normalize('NFD'))?.[0] ?? '?').padEnd(width, '?');
  }

  return {
    decode(bytes: Buffer): string {
      const text = decoder.write(bytes);
      // SSH often loses the locale. A terminal that sends a letter in UTF-8 can show one too.
      if (!isLatin1 && /[\u00a0-\ufffc]/.test(text)) showsLetters = true;
      return text;
    },
    cell,
    text: (text) => (isUtf8 ? text : text.replace(/[^\n -~]/gu, (each) => SPELLED_OUT[each] ?? cell(each, 1))),
  };
}
