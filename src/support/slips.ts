/** Slips of the fingers. */

/** Whether one letter was added, dropped, changed or swapped with the next. */
export function oneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return swapped || [a.slice(at), a.slice(at + 1)].some((rest) => rest === b.slice(at + 1) || rest === b.slice(at));
}

/** The word with each pair of neighbors swapped. */
export function swaps(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}
