/** Terms as text for the terminal. */
import { textOf } from '../dialog/lines.ts';
import { wrapLines } from '../dialog/wrap.ts';
import { oneLine } from '../support/text.ts';

const WIDEST = 100;

/** Wraps to the terminal, with later lines starting under the end of `lead`. */
export function hanging(lead: string, text: string): string {
  const width = Math.max(20, Math.min(process.stdout.columns || WIDEST, WIDEST) - lead.length - 1);
  return (
    lead +
    wrapLines([oneLine(text)], width)
      .map(textOf)
      .join(`\n${' '.repeat(lead.length)}`)
  );
}

/** "staircases → Stairways". */
export function leadingTo(label: string, via: string | undefined): string {
  return oneLine(via ? `${via} → ${label}` : label);
}
