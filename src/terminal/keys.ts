/** Turns what a terminal sends into keys, with the same result however it is cut into pieces. */

export type KeyName =
  | 'enter'
  | 'tab'
  | 'shift-tab'
  | 'escape'
  | 'backspace'
  | 'delete'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'home'
  | 'end'
  | 'page-up'
  | 'page-down'
  | `f${number}`
  | `ctrl-${string}`
  | `alt-${string}`;

/** Text is one code point; a paste is everything that was pasted. */
export type Key = { name: 'text'; text: string } | { name: 'paste'; text: string } | { name: KeyName };

export interface Decoder {
  push(input: string): Key[];
  /** What the input so far stops in the middle of. */
  unfinished(): 'escape' | 'sequence' | 'paste' | undefined;
  /** Stops waiting for the rest. */
  flush(): Key[];
}

const ESC = '\x1b';
const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;

// These match what follows an Esc: a CSI or SS3 key (with the Linux console's and rxvt's forms), or an OSC reply.
const SEQUENCE = /^(?:\[\[[A-E]|\[\d+\$|\[[0-?]*[ -/]*[@-Z\\-~]|O\d*[A-Za-d]|\]\d+;\P{Cc}*(?=\p{Cc}))/u;
const SEQUENCE_START = /^(?:\[\[|\[[0-?]*[ -/]*|O\d*|\](?:\d+(?:;\P{Cc}*)?)?)?$/u;
const LONGEST_SEQUENCE = 256;

const CONTROLS: Record<string, KeyName> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
};

// Any other key after an Esc is two keys that a slow line delivered together.
const WITH_ALT: Record<string, KeyName> = {
  b: 'alt-b',
  f: 'alt-f',
  d: 'alt-d',
  '\r': 'alt-enter',
  '\b': 'alt-backspace',
  '\x7f': 'alt-backspace',
};

const SPELLINGS: [KeyName, string][] = [
  ['up', 'A a'],
  ['down', 'B b'],
  ['right', 'C c'],
  ['left', 'D d'],
  ['home', 'H 1~ 7~'],
  ['end', 'F 4~ 8~'],
  ['delete', '3~'],
  ['page-up', '5~'],
  ['page-down', '6~'],
  ['shift-tab', 'Z'],
  ['f1', 'P 11~ [A'],
  ['f2', 'Q 12~ [B'],
  ['f3', 'R 13~ [C'],
  ['f4', 'S 14~ [D'],
  ['f5', '15~ [E'],
  ['f6', '17~'],
  ['f7', '18~'],
  ['f8', '19~'],
  ['f9', '20~'],
  ['f10', '21~'],
];
const NAMES = new Map(SPELLINGS.flatMap(([name, spellings]) => spellings.split(' ').map((each) => [each, name])));
const EXACT: Record<string, KeyName> = { OM: 'enter', Oc: 'ctrl-right', Od: 'ctrl-left' };

function keyOfSequence(sequence: string): Key | undefined {
  const exact = EXACT[sequence];
  if (exact) return { name: exact };
  const [, number = '', modifiers = '1', final = ''] = /^.(\d*)(?:;(\d+))?(\D+)$/.exec(sequence) ?? [];
  const name = NAMES.get('~^$'.includes(final) ? `${number}~` : final);
  if (!name) return undefined;
  // The modifier is one more than a sum of Shift 1, Alt 2, Ctrl 4 and Meta 8.
  const held = Number(modifiers) - 1;
  if (held & 4 || final === '^') return { name: `ctrl-${name}` };
  return { name: held & 10 ? `alt-${name}` : name };
}

function keyOfCharacter(character: string): Key | undefined {
  const name = CONTROLS[character];
  if (name) return { name };
  const code = character.charCodeAt(0);
  if (code > 0 && code < 0x20) return { name: `ctrl-${String.fromCharCode(code + 0x40).toLowerCase()}` };
  return /\p{Cc}/u.test(character) ? undefined : { name: 'text', text: character };
}

type Reading = [length: number, key: Key | undefined];
const LONE_ESCAPE: Reading = [1, { name: 'escape' }];

/** Reads the key that starts with an Esc, given what follows it. Undefined means that more may be on its way. */
function readEscape(rest: string, final: boolean): Reading | undefined {
  if (rest.startsWith(ESC)) {
    // rxvt and macOS send Alt with an arrow as Esc and then the arrow.
    const arrow = /^[[O]([CD])/.exec(rest.slice(1))?.[1];
    if (arrow) return [4, { name: arrow === 'C' ? 'alt-right' : 'alt-left' }];
    return !final && /^[[O]?$/.test(rest.slice(1)) ? undefined : LONE_ESCAPE;
  }
  const sequence = SEQUENCE.exec(rest)?.[0];
  if (sequence?.startsWith(']')) {
    const length = 1 + sequence.length + (rest[sequence.length] === ESC ? 2 : 1);
    return length <= rest.length + 1 || final ? [length, undefined] : undefined;
  }
  if (sequence) return [1 + sequence.length, keyOfSequence(sequence)];
  if (SEQUENCE_START.test(rest) && rest.length < LONGEST_SEQUENCE) {
    if (!final) return undefined;
    if (rest.length > 1) return [1 + rest.length, undefined];
  }
  const name = WITH_ALT[rest.charAt(0)];
  return name ? [2, { name }] : LONE_ESCAPE;
}

export function createDecoder(): Decoder {
  let pending = '';
  let afterReturn = false;

  function read(start: number, final: boolean): Reading | undefined {
    if (pending.startsWith(PASTE_START, start)) {
      const end = pending.indexOf(PASTE_END, start);
      if (end < 0 && !final) return undefined;
      const text = pending.slice(start + PASTE_START.length, end < 0 ? undefined : end);
      return [PASTE_START.length + text.length + PASTE_END.length, { name: 'paste', text }];
    }
    if (pending[start] === ESC) return readEscape(pending.slice(start + 1, start + 1 + LONGEST_SEQUENCE), final);
    if (pending[start] === '\n' && afterReturn) return [1, undefined];
    const character = String.fromCodePoint(pending.codePointAt(start) ?? 0);
    return [character.length, keyOfCharacter(character)];
  }

  function decode(final: boolean): Key[] {
    const keys: Key[] = [];
    let start = 0;
    while (start < pending.length) {
      const reading = read(start, final);
      if (!reading) break;
      const [length, key] = reading;
      if (key) keys.push(key);
      start += length;
      afterReturn = pending[start - 1] === '\r';
    }
    pending = pending.slice(start);
    return keys;
  }

  return {
    push(input: string): Key[] {
      pending += input;
      return decode(false);
    },
    unfinished(): ReturnType<Decoder['unfinished']> {
      if (pending === '') return undefined;
      if (pending.startsWith(PASTE_START)) return 'paste';
      return pending === ESC || pending === ESC + ESC ? 'escape' : 'sequence';
    },
    flush: () => decode(true),
  };
}

/** "ctrl-g" as people write it: "Ctrl-G". */
export function keyLabel(name: string): string {
  if (name.length === 1) return name;
  return name === 'escape' ? 'Esc' : name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
