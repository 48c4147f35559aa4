/** The few looks that a cell can have, and the codes that give them on this terminal. */

/** Flags, with the color's code (31 to 36, or 0) above them. */
export type Style = number;

const BOLD = 1;
const DIM = 2;
const UNDERLINE = 4;
export const INVERSE = 8;
const FLAGS = 15;
const COLOR_SHIFT = 4;

const TURNS_ON: Record<number, number> = { 1: BOLD, 2: DIM, 4: UNDERLINE, 7: INVERSE };
const TURNS_OFF: Record<number, number> = { 0: -1, 22: BOLD | DIM, 24: UNDERLINE, 27: INVERSE, 39: ~FLAGS };

export function styleAfter(style: Style, codes: string): Style {
  return codes.split(';').reduce((current, text) => {
    const code = Number(text);
    if (code >= 31 && code <= 36) return (current & FLAGS) | (code << COLOR_SHIFT);
    return (current | (TURNS_ON[code] ?? 0)) & ~(TURNS_OFF[code] ?? 0);
  }, style);
}

/** The standard yellow and cyan vanish on white, and blue on black. These middle tones can be read on both. */
export const MIDDLE_TONES: Record<number, number> = { 31: 167, 32: 28, 33: 130, 34: 32, 35: 133, 36: 31 };
/** With only the standard colors, yellow and blue give way to their more legible neighbors. */
const STANDARD_SWAPS: Record<number, number> = { 33: 35, 34: 36 };

export type Colors = 'none' | 'standard' | 'many';

export function colorsOf({ NO_COLOR, TERM = '', COLORTERM }: NodeJS.ProcessEnv): Colors {
  if (NO_COLOR || /^vt\d|-m(ono)?$/.test(TERM)) return 'none';
  return COLORTERM || /256|direct|kitty|alacritty|ghostty|wezterm|foot/.test(TERM) ? 'many' : 'standard';
}

/** The code that sets a style, whatever the one before it. */
export function styleCode(style: Style, colors: Colors): string {
  const color = style >> COLOR_SHIFT;
  const codes = [style & BOLD && 1, style & DIM && 2, style & UNDERLINE && 4].filter(Boolean).map(String);
  if (color && colors === 'many') codes.push(`38;5;${MIDDLE_TONES[color]}`);
  if (color && colors === 'standard') codes.push(String(STANDARD_SWAPS[color] ?? color));
  return codes.length === 0 ? '\x1b[m' : `\x1b[0;${codes.join(';')}m`;
}
