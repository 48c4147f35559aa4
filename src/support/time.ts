import { counted } from './text.ts';

const UNITS: [name: string, minutes: number][] = [
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
];

/** "just now", "5 minutes ago", "3 days ago". */
export function timeAgo(isoTime: string, now: Date = new Date()): string {
  const minutes = (now.getTime() - Date.parse(isoTime)) / 60_000;
  const unit = UNITS.find(([, length]) => minutes >= length);
  return unit ? `${counted(Math.floor(minutes / unit[1]), unit[0])} ago` : 'just now';
}

/** Waits without letting anything else run, for code that cannot await. */
export function blockFor(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** "2025-03-04 15:02", where the person is. */
export function localMinute(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

export function localDay(time: Date): string {
  return localMinute(time).slice(0, 10);
}
