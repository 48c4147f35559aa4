/** What a person sees as one character, and how many columns it takes. */
import stringWidth from 'string-width';

/** No character below this joins its neighbor. */
const FIRST_MARK = 0x300;
/** Whatever may join a neighbor: marks, joiners, skin tones, flags, Hangul jamo, Thai and Lao AM, kana voicing. */
const JOINER =
  /[\p{M}\p{Cf}\p{Emoji_Modifier}\p{Regional_Indicator}\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u0e33\u0eb3\uff9e\uff9f]/u;
/** Intl.Segmenter takes time in proportion to all the text it is given, so it gets only this much. */
const LONGEST_GRAPHEME = 64;

let segmenter: Intl.Segmenter | undefined;

/** The index after the grapheme that starts at `start`. */
export function graphemeEnd(text: string, start: number): number {
  if (start >= text.length) return text.length;
  const first = text.codePointAt(start) ?? 0;
  const end = start + (first > 0xffff ? 2 : 1);
  const second = text.codePointAt(end) ?? 0;
  if (first < FIRST_MARK && second < FIRST_MARK) return end;
  if (!JOINER.test(String.fromCodePoint(first, second))) return end;
  segmenter ??= new Intl.Segmenter();
  const found = segmenter.segment(text.slice(start, start + LONGEST_GRAPHEME)).containing(0);
  return start + (found?.segment.length ?? 1);
}

/** The start of the grapheme that holds the character before `index`. */
export function graphemeStart(text: string, index: number): number {
  let start = Math.max(0, index - 1);
  while (start > 0 && (text.charCodeAt(start) >= FIRST_MARK || text.charCodeAt(start - 1) >= FIRST_MARK)) {
    if (text[start] === '\n' || text[start - 1] === '\n' || text[start] === ' ') break;
    start -= 1;
  }
  for (let end = graphemeEnd(text, start); end < index && end > start; end = graphemeEnd(text, start)) start = end;
  return start;
}

export function graphemesOf(text: string): string[] {
  const graphemes: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = graphemeEnd(text, start);
    graphemes.push(text.slice(start, end));
  }
  return graphemes;
}

const widths = new Map<string, number>();

/** A control character counts as one column, because a mark is drawn in its place. */
export function graphemeWidth(grapheme: string): number {
  if (grapheme.length === 1 && isNarrow(grapheme.charCodeAt(0))) return 1;
  const width = widths.get(grapheme) ?? stringWidth(grapheme);
  widths.set(grapheme, width);
  return width;
}

/** Latin letters, common punctuation, direction controls, and the arrows, lines and blocks that screens are drawn with. */
function isNarrow(code: number): boolean {
  if (code < FIRST_MARK) return code !== 0xad;
  return (
    (code >= 0x2010 && code <= 0x205e) ||
    (code >= 0x2066 && code <= 0x2069) ||
    (code >= 0x2190 && code <= 0x21ff) ||
    (code >= 0x2500 && code <= 0x25fc) ||
    (code >= 0x2713 && code <= 0x2718)
  );
}

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return graphemesOf(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}

/** The index at which the text from `start` fills `columns`, going no further than `end`. */
export function indexAtColumn(text: string, columns: number, start: number = 0, end: number = text.length): number {
  let index = start;
  for (let used = 0; index < end; ) {
    const next = graphemeEnd(text, index);
    used += graphemeWidth(text.slice(index, next));
    if (used > columns) break;
    index = next;
  }
  return index;
}
