/** A workbook keeps dates as numbers of days. Only a cell's format says what the person saw. */

const DAY = 86_400_000;
const ID_FORMATS: Record<string, string> = {
  14: 'ymd',
  15: 'ymd',
  16: 'ymd',
  17: 'ym',
  18: 'h:mm',
  19: 'h:mm:ss',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'ymd h:mm',
  45: 'mm:ss',
  46: 'h:mm:ss',
};

/** The letters of a format that matter, without its quoted words, colors and locale. */
export function formatCode(id: string, custom: Map<string, string>): string {
  const code = custom.get(id) ?? ID_FORMATS[id] ?? '';
  return code
    .replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '')
    .replace(/;.*/, '')
    .toLowerCase();
}

function timeText(days: number, withSeconds: boolean): string {
  const seconds = Math.round((days * DAY) / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(withSeconds ? [seconds % 60] : [])];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function dateText(serial: number, code: string, from1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial > 0 && serial < 61 ? 31 : 30);
  const day = new Date(epoch + Math.floor(serial) * DAY).toISOString().slice(0, 10);
  if (!code.includes('d')) return day.slice(0, code.includes('m') ? 7 : 4);
  return code.includes('h') && serial % 1 > 0 ? `${day}T${timeText(serial % 1, true)}` : day;
}

/** A stored number as text: a date as precise as its format shows, 1905.0 as 1905, 12 under 0000 as 0012. */
export function storedNumberText(stored: string, code: string, from1904: boolean): string {
  const number = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(number)) return stored;
  if (/[yd]|mmm/.test(code) && number > -690_000 && number < 2_950_000) return dateText(number, code, from1904);
  if (/[hs]/.test(code) && number >= 0) return timeText(number, code.includes('s'));
  if (/^\d+$/.test(stored) && stored.length > 15) return stored;
  const text = String(Number(number.toPrecision(15)));
  return /^0+$/.test(code) && /^\d+$/.test(text) ? text.padStart(code.length, '0') : text;
}
