/** Reading back what a profile's own templates write, in whatever words they use. */
import { readDate } from './read.ts';
import type { DateReading } from './types.ts';
import { type DateStyle, fill } from './write.ts';

const IN_ENGLISH = {
  approximate: 'about {date}',
  approximateRange: 'about {from} to {to}',
  probable: 'probably {date}',
  range: '{from} to {to}',
  dayRange: '{from} to {to}',
  decade: '{year}s',
  copyright: 'copyright {year}',
} as const;
const DIGITS = /\d{4}(?:-\d\d(?!\d)){0,2}/g;

export function readInStyle(value: string, style: DateStyle, today: Date): DateReading {
  const reading = readDate(value, today);
  if (reading.kind === 'date') return reading;
  const [from, to = from] = value.match(DIGITS) ?? [];
  const slots = { date: from, year: from, from, to };
  const own = Object.entries(IN_ENGLISH).find(([key]) => fill(style[key as keyof typeof IN_ENGLISH], slots) === value);
  return own ? readDate(fill(own[1], slots) ?? value, today) : reading;
}
