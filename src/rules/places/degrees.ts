/** Reads latitude and longitude as maps, GPS units and people write them. */
export type Axis = 'latitude' | 'longitude';

export interface Degrees {
  /** Decimal degrees, with the digits that were typed if they were decimal already. */
  text: string;
  /** What its N, S, E or W says that it is. */
  axis?: Axis;
  /** Why it cannot be right. */
  fault?: string;
}

const LIMITS: Record<Axis, number> = { latitude: 90, longitude: 180 };
const NUMBER = '\\d+(?:\\.\\d+)?';
const PARTS = new RegExp(`^([+-]?) ?(\\d*\\.?\\d+)(?:[°:d ]+(${NUMBER})(?:[':m ]+(${NUMBER}))?)?[°'" ]*$`);

export function readDegrees(typed: string, decimals: number): Degrees | undefined {
  const text = typed
    .toLowerCase()
    .replace(/[−–—]/g, '-')
    .replace(/[º˚]|deg(?:rees?)?/g, '°')
    .replace(/[′’‘]|min(?:utes?)?/g, "'")
    .replace(/[″”“]|''|sec(?:onds?)?/g, '"')
    .replace(/north|south|east|west/, (word) => word.charAt(0))
    .replace(/^([+-]?\d+),(\d+)(?=\D*$)/, '$1.$2')
    .trim();
  const [, before, middle = '', after] = /^([nsew])?\.? ?(.*?) ?(?:([nsew])\.?)?$/.exec(text) ?? [];
  const [, sign, whole, minutes, seconds] = PARTS.exec(middle) ?? [];
  if (!whole || (before && after) || (minutes && whole.includes('.')) || (seconds && minutes?.includes('.')))
    return undefined;

  const side = before ?? after;
  const size = minutes ? (Number(whole) + Number(minutes) / 60 + Number(seconds ?? 0) / 3600).toFixed(decimals) : whole;
  const isNegative = sign === '-' || side === 's' || side === 'w';
  const degrees: Degrees = { text: (isNegative ? '-' : '') + size.replace(/^0+(?=\d)/, '').replace(/^\./, '0.') };
  if (side) degrees.axis = 'ns'.includes(side) ? 'latitude' : 'longitude';
  if (Number(minutes) >= 60 || Number(seconds) >= 60)
    degrees.fault = 'Minutes and seconds of a degree must be under 60.';
  if (sign === '-' && (side === 'n' || side === 'e'))
    degrees.fault = `A minus sign and ${side.toUpperCase()} point opposite ways.`;
  return degrees;
}

export function faultOf(degrees: Degrees, axis: Axis): string | undefined {
  if (degrees.fault) return degrees.fault;
  if (degrees.axis && degrees.axis !== axis) return `This is a ${degrees.axis}, not a ${axis}.`;
  return Math.abs(Number(degrees.text)) > LIMITS[axis]
    ? `A ${axis} lies between -${LIMITS[axis]} and ${LIMITS[axis]}.`
    : undefined;
}

/** A latitude and a longitude together, as pasted from a map. */
export function readPair(text: string, decimals: number): Record<Axis, Degrees> | undefined {
  if (text.length > 80) return undefined;
  for (const mark of text.matchAll(/, ?| /g)) {
    const halves = [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)];
    // Without a decimal point or a compass letter, two numbers are more likely degrees and minutes.
    if (!halves.every((half) => /\d\.\d|[nsew]/i.test(half))) continue;
    const [first, second] = halves.map((half) => readDegrees(half, decimals));
    if (!first || !second || Boolean(first.axis) !== Boolean(second.axis)) continue;
    return first.axis === 'longitude' ? { latitude: second, longitude: first } : { latitude: first, longitude: second };
  }
  return undefined;
}
