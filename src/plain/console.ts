/** Lines out and lines in, with no redrawing and no escape codes: for screen readers, dumb terminals and pipes. */
import type { Readable, Writable } from 'node:stream';
import type { ReadStream, WriteStream } from 'node:tty';
import { stripVTControlCharacters } from 'node:util';
import { type Line, textOf } from '../dialog/lines.ts';
import { Quit } from '../dialog/prompts.ts';
import { wrapLines } from '../dialog/wrap.ts';
import { withoutControls } from '../editing/buffer.ts';
import { textDecoder } from '../support/decode.ts';
import { printable } from '../support/text.ts';
import { charsetOf } from '../terminal/charset.ts';
import { surviveHangUp } from '../terminal/hang-up.ts';
import { aroundShutdown, endAs, untilApplied } from '../terminal/shutdown.ts';

export interface Console {
  say(lines: readonly Line[]): void;
  /** Rejects with Quit at the end of input. */
  readLine(prompt: string): Promise<string>;
  /** Leaves the line just read for the next question. */
  giveBack(line: string): void;
  /** Input is not from a keyboard, so its lines were probably written before the questions were seen. */
  readonly isPiped: boolean;
  /** What has been received of a line that is not yet ended, for an onShutdown flush to keep. */
  partialLine(): string;
  /** How many rows a person sees at once; Infinity for a pipe. */
  pageRows(): number;
  close(): void;
}

type Input = Readable & Partial<Pick<ReadStream, 'isTTY' | 'setRawMode'>>;
type Output = Writable & Partial<Pick<WriteStream, 'isTTY' | 'columns' | 'rows'>>;

/** Linux silently drops what is typed on one line beyond this many bytes. */
const LONGEST_TYPED_LINE = 4095;

const cleaned = (line: string): string => withoutControls(stripVTControlCharacters(line));

export function openConsole(input: Input = process.stdin, output: Output = process.stdout): Console {
  const interactive = Boolean(input.isTTY && output.isTTY);
  const charset = charsetOf(process.env, Boolean(output.isTTY));
  const lines: string[] = [];
  let partial = '';
  let afterReturn = false;
  let state: 'open' | 'ended' | 'closed' = 'open';
  let wake: (() => void) | undefined;

  const write = (text: string): unknown => output.writable && output.write(charset.text(printable(text)));

  /** Piped answers come from a file, which may have been saved in any encoding. */
  const decodePiped = textDecoder('What was piped in', {
    onNote: () =>
      say(['', 'Warning: The answers are not all in UTF-8, so were read as Windows-1252. Check their accents.']),
  });
  let failure: unknown;

  function onData(bytes: Buffer, isLast: boolean = false): void {
    try {
      if (!failure) receive(input.isTTY ? charset.decode(bytes) : decodePiped(bytes, isLast));
    } catch (error) {
      [failure, state] = [error, 'ended'];
      wake?.();
    }
  }

  function receive(text: string): void {
    if (text === '') return;
    const [first = '', ...later] = text.slice(afterReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n|[\r\n]/);
    afterReturn = text.endsWith('\r');
    partial += first;
    for (const next of later) {
      lines.push(partial);
      partial = next;
    }
    wake?.();
  }

  function onEnd(): void {
    if (state !== 'open') return;
    onData(Buffer.alloc(0), true);
    state = 'ended';
    if (partial !== '') lines.push(partial);
    partial = '';
    wake?.();
  }

  async function drain(): Promise<void> {
    // A terminal keeps a half-typed line to itself until it is asked for single keys.
    if (input.isTTY && state === 'open') input.setRawMode?.(true);
    await untilApplied(() => (state === 'closed' ? 0 : lines.length));
    if (input.isTTY && state === 'open') input.setRawMode?.(false);
  }

  function say(said: readonly Line[]): void {
    const rows = output.isTTY ? wrapLines(said, (output.columns || 80) - 1) : said;
    write(rows.map((row) => `${textOf(row)}\n`).join(''));
  }

  input.on('data', onData).on('end', onEnd).on('error', onEnd).resume();
  if (output.isTTY) output.on('error', () => endAs('SIGHUP'));
  surviveHangUp();
  const unregister = aroundShutdown(drain);

  return {
    say,
    async readLine(prompt: string): Promise<string> {
      write(prompt === '' || prompt.endsWith(' ') ? prompt : `${prompt} `);
      while (lines.length === 0 && state === 'open')
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      const line = lines.shift();
      if (line === undefined || !interactive) write(`${cleaned(line ?? '')}\n`);
      if (line === undefined) throw failure ?? new Quit();
      if (input.isTTY && Buffer.byteLength(line) === LONGEST_TYPED_LINE) {
        say(['! The terminal may have cut that line short. Check its end, and give long text as several lines.']);
      }
      return cleaned(line);
    },
    giveBack: (line) => void lines.unshift(line),
    isPiped: !input.isTTY,
    partialLine: () => cleaned(partial),
    pageRows: () => (interactive ? output.rows || 24 : Infinity),
    close(): void {
      state = 'closed';
      unregister();
      input.off('data', onData).pause();
    },
  };
}
