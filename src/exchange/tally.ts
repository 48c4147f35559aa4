import { counted } from '../support/text.ts';

export interface Tallied {
  /** A clause that follows "In 3 records, ". */
  what: string;
  records: number;
}

/** Counts the records that each thing happened to, so that 900 alike make one line. */
export class Tally {
  readonly #counts = new Map<string, number>();

  /** Call it once for a record, with all that happened to it. */
  add(...happenings: string[]): void {
    for (const what of new Set(happenings)) this.#counts.set(what, (this.#counts.get(what) ?? 0) + 1);
  }

  entries(): Tallied[] {
    return Array.from(this.#counts, ([what, records]) => ({ what, records }));
  }
}

export function talliedSentence({ what, records }: Tallied): string {
  return `In ${counted(records, 'record')}, ${what}.`;
}
