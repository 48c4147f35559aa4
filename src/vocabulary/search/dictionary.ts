import { type Index, whole } from './tables.ts';
import { letterBits } from './words.ts';

/** The most look-alikes of one word that go on to the fuzzy matcher. */
const MOST_LOOKALIKES = 80;

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The distinct words of a vocabulary, numbered in sorted order. */
export class Dictionary {
  readonly #spellings: string;
  readonly #starts: Uint32Array;
  readonly #letters: Uint32Array;

  constructor({ tables, spellings }: Index) {
    this.#spellings = spellings();
    this.#starts = whole(tables.spellingStarts);
    this.#letters = whole(tables.wordLetters);
  }

  word(number: number): string {
    return this.#spellings.slice(this.#starts[number], this.#starts[number + 1]);
  }

  numberOf(word: string): number | undefined {
    const place = this.#firstFrom(word);
    return place < this.#letters.length && this.word(place) === word ? place : undefined;
  }

  /** The numbers of the words that begin so: from the first, up to but not including the second. */
  beginningWith(start: string): [from: number, to: number] {
    return [this.#firstFrom(start), this.#firstFrom(`${start}\uffff`)];
  }

  /** The words that hold this text somewhere after their first letter. */
  holding(text: string): number[] {
    const bits = letterBits(text);
    const letters = this.#letters;
    const found: number[] = [];
    for (let number = 0; number < letters.length; number++) {
      if ((bits & ~(letters[number] as number)) === 0 && this.word(number).includes(text, 1)) found.push(number);
    }
    return found;
  }

  /** Words that have nearly the same letters in nearly the same places, or begin with such letters. Likeliest first. */
  lookalikes(typed: string, slips: number): number[] {
    const bits = letterBits(typed);
    const letters = this.#letters;
    const starts = this.#starts;
    const [initialFrom, initialTo] = this.beginningWith(typed.slice(0, 1));
    const found: { number: number; distance: number }[] = [];
    for (let number = 0; number < letters.length; number++) {
      const longerBy = (starts[number + 1] as number) - (starts[number] as number) - typed.length;
      const mayGoOn = number >= initialFrom && number < initialTo;
      // The one extra letter allows for a plural.
      if (longerBy < -slips || (longerBy > slips + 1 && !mayGoOn)) continue;
      let lacking = bits & ~(letters[number] as number);
      lacking &= lacking - 1;
      if (slips > 1) lacking &= lacking - 1;
      if (lacking !== 0) continue;
      const strays = this.#strayLetters(typed, number, slips);
      if (strays > slips) continue;
      const foreign = bitCount((letters[number] as number) & ~bits);
      found.push({ number, distance: 2 * strays + Math.min(3, Math.abs(longerBy)) + Math.min(2, foreign) });
    }
    return found
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MOST_LOOKALIKES)
      .map(({ number }) => number);
  }

  /** How many typed letters the word lacks within `reach` of their place. It stops counting once past `reach`. */
  #strayLetters(typed: string, number: number, reach: number): number {
    const start = this.#starts[number] as number;
    const end = this.#starts[number + 1] as number;
    let strays = 0;
    for (let at = 0; at < typed.length && strays <= reach; at++) {
      const letter = typed.charCodeAt(at);
      const last = Math.min(end - 1, start + at + reach);
      let near = Math.max(start, start + at - reach);
      while (near <= last && this.#spellings.charCodeAt(near) !== letter) near++;
      if (near > last) strays++;
    }
    return strays;
  }

  #firstFrom(word: string): number {
    let low = 0;
    let high = this.#letters.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.word(middle) < word) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
