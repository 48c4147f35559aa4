/** Styled text, apart from any terminal. */

/** What a piece of text is for. The terminal picks the look; meaning never rests on it alone. */
export type Tone = 'strong' | 'quiet' | 'accent' | 'match' | 'good' | 'warning' | 'error';

export interface Span {
  text: string;
  tone?: Tone;
}

/** A paragraph, which is wrapped to fit. Leading spaces and a leading "• " become a hanging indent. */
export type Line = string | Span[];

export function spansOf(line: Line): Span[] {
  return typeof line === 'string' ? [{ text: line }] : line;
}

export function textOf(line: Line): string {
  return typeof line === 'string' ? line : line.map(({ text }) => text).join('');
}

export function toned(tone: Tone, text: string): Span[] {
  return [{ text, tone }];
}

/** Keys and what they do, in two columns. */
export function keyTable(hints: readonly { key: string; label: string }[]): Line[] {
  const width = Math.max(...hints.map(({ key }) => key.length)) + 2;
  return hints.map(({ key, label }) => [{ text: `  ${key.padEnd(width)}`, tone: 'accent' }, { text: label }]);
}
