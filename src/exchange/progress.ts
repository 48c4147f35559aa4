import { numberText } from '../support/text.ts';

/** Told of each record: what is being done ("Reading"), how many are done, and of how many, if that is known. */
export type Progress = (doing: string, done: number, total?: number) => void;

const PAUSE_MS = 200;

/** Words progress for people, a few times a second at most. A task that ends at once shows none. */
export function wordedProgress(show: (text: string) => void): Progress {
  let shown = Date.now();
  return (doing, done, total) => {
    if (Date.now() - shown < PAUSE_MS) return;
    shown = Date.now();
    show(`${doing} record ${numberText(done)}${total === undefined ? '' : ` of ${numberText(total)}`}`);
  };
}
