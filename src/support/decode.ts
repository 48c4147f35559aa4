/** The one place that turns people's bytes into text. Line endings are left as they are. */
import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream, readFileSync } from 'node:fs';
import {
  declaredEncoding,
  encodingNamed,
  fromMixed,
  fromWindows1252,
  isMostlyUtf8,
  markedEncoding,
  UTF8,
  unfinishedBytes,
  unmarkedUtf16,
  WINDOWS_1252,
} from './encodings.ts';
import { fileError, UserError } from './errors.ts';

export interface DecodeOptions {
  /** The encoding that the person named. Only a byte-order mark outranks it. */
  encoding?: string;
  /** Hears, at most once, a sentence saying that the encoding had to be guessed. */
  onNote?: (note: string) => void;
}

type Decoder = (bytes: Buffer, last: boolean) => string;

const HEAD_BYTES = 1024;
const SAVE_AS_UTF8 = 'Save it again as UTF-8 text.';

function guessNote(name: string, text: string, how: string): string {
  // Encodings differ most plainly in their letters, so a word with an accent is a better sample than a curly quote.
  const [word] =
    /[\p{L}\d]{0,20}[^\p{ASCII}\P{L}][\p{L}\d]{0,20}/u.exec(text) ??
    /[\p{L}\d]{0,20}[^\p{ASCII}][\p{L}\d]{0,20}/u.exec(text) ??
    [];
  return `${name} ${how}. If "${word}" looks wrong, save the file as UTF-8 or name its encoding.`;
}

/** UTF-8, unless the first bytes beyond ASCII show otherwise. */
function guessingDecoder(name: string, onNote: DecodeOptions['onNote'], known: boolean): Decoder {
  let encoding = known ? UTF8 : undefined;
  let held: Buffer = Buffer.alloc(0);
  let noted = false;
  return (chunk, last) => {
    const all = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const bytes = all.subarray(0, all.length - (last ? 0 : unfinishedBytes(all)));
    held = all.subarray(bytes.length);
    if (isAscii(bytes)) return bytes.toString('latin1');
    encoding ??= isUtf8(bytes) || isMostlyUtf8(bytes) ? UTF8 : WINDOWS_1252;
    if (encoding === UTF8 && isUtf8(bytes)) return bytes.toString();
    const text = encoding === UTF8 ? fromMixed(bytes) : fromWindows1252(bytes.toString('latin1'));
    const how = encoding === UTF8 ? 'is only partly UTF-8, so the rest' : 'is not UTF-8, so it';
    if (!noted) onNote?.(guessNote(name, text, `${how} was read as Windows-1252`));
    noted = true;
    return text;
  };
}

function strictDecoder(name: string, encoding: string): Decoder {
  if (encoding === WINDOWS_1252) return (bytes) => fromWindows1252(bytes.toString('latin1'));
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes, last) => {
    try {
      return decoder.decode(bytes, { stream: !last });
    } catch (cause) {
      throw new UserError(`${name} is cut short, or is not in the encoding ${encoding}.`, SAVE_AS_UTF8, { cause });
    }
  };
}

function chooseDecoder(head: Buffer, name: string, options: DecodeOptions): Decoder {
  const label = markedEncoding(head) ?? options.encoding ?? unmarkedUtf16(head) ?? declaredEncoding(head);
  if (label === undefined) return guessingDecoder(name, options.onNote, false);
  const encoding = encodingNamed(label);
  if (!encoding) {
    throw new UserError(
      `Fieldwise cannot read ${name} in the encoding "${label}".`,
      `It reads utf-8, utf-16, windows-1252, macintosh and most others by name. ${SAVE_AS_UTF8}`,
    );
  }
  return encoding === UTF8 ? guessingDecoder(name, options.onNote, true) : strictDecoder(name, encoding);
}

/** Picks a decoder from the first bytes, drops the byte-order mark, and refuses what is not text. */
export function textDecoder(name: string, options: DecodeOptions): Decoder {
  let decode: Decoder | undefined;
  return (bytes, last) => {
    if (decode) return decode(bytes, last);
    decode = chooseDecoder(bytes.subarray(0, HEAD_BYTES), name, options);
    const text = decode(bytes, last).replace(/^\ufeff+/, '');
    // Fixed-width exports pad text with zero bytes, so those alone prove nothing.
    const start = text.slice(0, HEAD_BYTES);
    if (start.includes('\0') && /[^\P{Cc}\0\s]|^[\0\s]*$/u.test(start)) {
      throw new UserError(`${name} is not a text file.`, 'Check that it is the file you meant.');
    }
    return text;
  };
}

/** `name` is what messages call the file. */
export function decodeText(bytes: Uint8Array, name: string, options: DecodeOptions = {}): string {
  return textDecoder(name, options)(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), true);
}

export function readTextFile(path: string, options: DecodeOptions = {}): string {
  try {
    return decodeText(readFileSync(path), path, options);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** Decodes a stream of bytes, such as one being unpacked. No character is split between two pieces of text. */
export async function* decodeStream(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  name: string,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  const decode = textDecoder(name, options);
  let waiting: Uint8Array[] = [];
  let seen = 0;
  for await (const chunk of source) {
    waiting.push(chunk);
    seen += chunk.length;
    if (seen < HEAD_BYTES) continue;
    const text = decode(Buffer.concat(waiting), false);
    waiting = [];
    if (text) yield text;
  }
  const rest = decode(Buffer.concat(waiting), true);
  if (rest) yield rest;
}

export async function* streamTextFile(path: string, options: DecodeOptions = {}): AsyncGenerator<string> {
  try {
    yield* decodeStream(createReadStream(path), path, options);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}
