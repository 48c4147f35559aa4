/** What a change does, in sentences for the menus and the command line alike. */
import { counted, shortened } from '../support/text.ts';
import type { Outcome, Swap } from './bulk.ts';

const LONGEST_SHOWN = 200;
/** How much of what two long texts share is shown before the place where they part. */
const LEAD_IN = 30;

export function valuesText(values: readonly string[], from: number = 0): string {
  const text = values.join('; ');
  return text ? `${from > 0 ? '…' : ''}${shortened(text.slice(from), LONGEST_SHOWN)}` : '(nothing)';
}

/** Both sides of a change. Long texts start near their first difference, which would otherwise be cut off. */
export function sidesText({ before, after }: Pick<Swap, 'before' | 'after'>): [before: string, after: string] {
  const [one, other] = [before.join('; '), after.join('; ')];
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  const from = shared > LONGEST_SHOWN - LEAD_IN ? one.lastIndexOf(' ', shared - LEAD_IN) + 1 : 0;
  return [valuesText(before, from), valuesText(after, from)];
}

export function swapLines({ swaps }: Outcome, most: number): string[] {
  const lines = swaps
    .slice(0, most)
    .map((swap) => `• ${swap.label}: ${sidesText(swap).join(' → ')} (${counted(swap.records, 'record')})`);
  return swaps.length > most ? [...lines, `• and ${counted(swaps.length - most, 'other change')}`] : lines;
}

/** What follows from the change: records finished, and new faults. */
export function consequenceLines({ finished, unfinished, gained }: Outcome): string[] {
  return [
    ...(finished > 0
      ? [`✓ ${counted(finished, 'draft becomes a finished record', 'drafts become finished records')}.`]
      : []),
    ...gained.map(
      ({ severity, label, records, message }) =>
        `${severity === 'error' ? '✗' : '!'} New ${severity} in ${label} (${counted(records, 'record')}): ${message}`,
    ),
    ...(unfinished > 0
      ? [
          `✗ ${counted(unfinished, 'finished record becomes a draft', 'finished records become drafts')}, left out of exports.`,
        ]
      : []),
  ];
}
