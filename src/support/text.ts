const CONTROLS = /[^\P{Cc}\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text that is safe to send to a terminal: line breaks stay, tabs become spaces, other controls become U+FFFD. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replaceAll('\t', ' ').replace(CONTROLS, '\ufffd');
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** "2,000". Not by toLocaleString, whose first use is slow. */
export function numberText(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 record", "2,000 records". */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${numberText(count)} ${count === 1 ? singular : plural}`;
}

/** "a, b and c". */
export function listed(items: readonly string[], word: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** A key for comparing text whatever its case, accents, punctuation and "&" or "and". */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}|['’]/gu, '')
    .toLowerCase()
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** "Date Created", "date_created" and "dateCreated" are one name. */
export function squash(name: string): string {
  return fold(name).replaceAll(' ', '');
}

export function capitalized(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** On one line, ending in an ellipsis where it has more characters than `most`. */
export function shortened(text: string, most: number): string {
  const letters = [...oneLine(text.slice(0, most * 4))];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
}

const LONGEST_QUOTE = 40;

/** A value in quotation marks, cut short enough to sit inside a sentence. */
export function quoted(value: string): string {
  return `"${shortened(oneLine(value), LONGEST_QUOTE)}"`;
}

/** A copy that shares no memory. A piece cut from a longer text would keep all of that text alive. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

export function isWebAddress(text: string): boolean {
  return /^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text);
}
