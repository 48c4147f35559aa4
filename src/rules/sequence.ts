/** The next identifier or file name in a numbered series. */

// An extension has a letter in it: ".jp2" and ".mp3" are extensions, but "85.113" is all number.
const EXTENSION = /\.(?=\d?[a-z])[a-z\d]{2,4}$/i;
/** What tells the parts of one item apart: "_front", "_page2", "-p01". */
const PART = /[_-](?:front|back|recto|verso|cover|side|page|pg|p|part)[_-]?\d*$/i;
/** In "vchs-postcards-00012_2" the padded number is the item's, and what follows it only describes a part. */
const DESCRIPTOR = /(?<=-0\d{4,})_[^_]+$/;
const MOST_TRIES = 100_000;

/** Keeps the zeros in front and skips values that are taken. Gives nothing for a value with no number. */
export function nextInSequence(
  value: string,
  isTaken: (candidate: string) => boolean = () => false,
): string | undefined {
  const stem = value.replace(EXTENSION, '');
  const item = stem.replace(PART, '').replace(DESCRIPTOR, '');
  const last = /(?<!\d)\d+(?=\D*$)/;
  const number = last.exec(item) ?? last.exec(stem);
  if (!number) return undefined;
  const [before, after] = [value.slice(0, number.index), value.slice(number.index + number[0].length)];
  for (let step = 1; step <= MOST_TRIES; step++) {
    const candidate = before + String(BigInt(number[0]) + BigInt(step)).padStart(number[0].length, '0') + after;
    if (!isTaken(candidate)) return candidate;
  }
  return undefined;
}
