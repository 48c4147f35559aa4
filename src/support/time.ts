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
