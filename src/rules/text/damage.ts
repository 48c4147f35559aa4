/** Notices text that was damaged on its way between programs. It applies to every field. */
import { WINDOWS_EXTRAS } from '../../support/encodings.ts';
import type { Verdict } from '../types.ts';
import { warn } from '../wording.ts';

const TRAILING_BYTE = `[\\u0080-\\u00bf${WINDOWS_EXTRAS}]`;
// UTF-8 for Latin letters and for punctuation, read one byte at a time: "Ã©" for é, "â€™" for ’.
const MISREAD = new RegExp(`[ÂÃÅ]${TRAILING_BYTE}|â[€\\u0080]${TRAILING_BYTE}`, 'g');
const ENTITY = /&(?:amp;)*(amp|quot|apos|nbsp|#\d{2,5});/g;
const ENTITY_TEXT: Record<string, string> = { amp: '&', quot: '"', apos: "'", nbsp: ' ' };
const UNREADABLE = /[^\P{Cc}\t\r\n]|\ufffd/u;
// biome-ignore lint/suspicious/noControlCharactersInRegex: one quick test spares nearly every value the others
const SUSPECT = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u009f\ufffdÂÃÅâ&]/;

function reread(characters: string): string {
  const bytes = [...characters].map((each) =>
    WINDOWS_EXTRAS.includes(each) ? 0x80 + WINDOWS_EXTRAS.indexOf(each) : each.charCodeAt(0),
  );
  return Buffer.from(bytes).toString('utf8');
}

function decoded(_entity: string, name: string): string {
  return ENTITY_TEXT[name] ?? String.fromCodePoint(Number(name.slice(1)));
}

function mended(text: string, damage: RegExp, mend: (found: string, name: string) => string): string {
  const once = text.replace(damage, mend);
  return once === text ? text : mended(once, damage, mend);
}

export function damageIn(value: string): Verdict[] {
  if (!SUSPECT.test(value)) return [];
  const restored = mended(value, MISREAD, reread);
  if (restored !== value)
    return [warn('text-garbled', 'Some accents or punctuation seem to be garbled.', restored.trim())];
  if (UNREADABLE.test(value)) {
    return [warn('text-unreadable', 'This holds a character that cannot be shown. A letter may have been lost.')];
  }
  const plain = mended(value, ENTITY, decoded);
  return plain === value
    ? []
    : [warn('html-entity', 'A web code such as &amp; stands where a character should.', plain.trim())];
}
