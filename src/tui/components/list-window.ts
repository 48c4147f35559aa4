/** The part of a list that is in sight. */
export interface ListWindow {
  start: number;
  end: number;
}

/** Keeps `index` in sight. Given where the window last started, it moves as little as it can; else it centers. */
export function listWindow(total: number, index: number, rows: number, lastStart?: number): ListWindow {
  const count = Math.max(1, rows);
  const wanted = lastStart ?? index - Math.floor(count / 2);
  const start = clamp(clamp(wanted, index - count + 1, index), 0, total - count);
  return { start, end: Math.min(total, start + count) };
}

/** Where a key moves the highlight, or undefined if it is not a key that does. */
export function indexAfter(keyName: string, index: number, total: number, page: number): number | undefined {
  const step = { up: -1, down: 1, 'page-up': -page, 'page-down': page, home: -total, end: total }[keyName];
  return step === undefined ? undefined : clamp(index + step, 0, total - 1);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
