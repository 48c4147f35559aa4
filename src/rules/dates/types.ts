export type Doubt = 'about' | 'probably';

/** A year, a month or a day. */
export interface DatePoint {
  year: number;
  month?: number;
  day?: number;
  doubt?: Doubt;
}

export interface KnownDate {
  start: DatePoint;
  end?: DatePoint;
  /** What the span was called, where it was not given by its ends. */
  unit?: 'decade' | 'century';
  copyright?: boolean;
  /** The years that most of a collection comes from, and the word that introduced them. */
  bulk?: { word: string; date: KnownDate };
}

export type DateReading =
  /** `also` is a less likely meaning: "1910-11" is a month, but may be two years. */
  | { kind: 'date'; date: KnownDate; also?: KnownDate }
  /** It has several meanings, or says more or less than a date can hold. Only a person can pick among `dates`. */
  | { kind: 'unsure'; reason: string; dates: KnownDate[] }
  | { kind: 'several'; dates: KnownDate[] }
  | { kind: 'open'; side: 'before' | 'after'; date: KnownDate }
  /** A word for "no date". */
  | { kind: 'none' }
  /** For these two, `dates` are guesses at what was meant. */
  | { kind: 'impossible'; reason: string; dates: KnownDate[] }
  | { kind: 'unreadable'; dates: KnownDate[] };
