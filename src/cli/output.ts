/** Results go to standard output; messages and progress go to standard error. */
import { printable } from '../support/text.ts';

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** JSON.stringify leaves C1 controls and direction marks as they are, and a terminal would act on them. */
export function jsonText(value: unknown, indent: number = 2): string {
  return JSON.stringify(value, null, indent).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function printJson(value: unknown, indent: number = 2): void {
  process.stdout.write(`${jsonText(value, indent)}\n`);
}

/** An array with one item a line, which is never all in memory. */
export function printJsonList(items: Iterable<unknown>): void {
  let before = '[';
  for (const item of items) {
    process.stdout.write(`${before}\n${jsonText(item, 0)}`);
    before = ',';
  }
  process.stdout.write(before === '[' ? '[]\n' : '\n]\n');
}

export function isTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY;
}
