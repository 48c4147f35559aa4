/** Rules about file names and identifiers. No fix here is certain, because the file itself has the old name. */
import type { Term } from '../../profile/types.ts';
import { listed, quoted } from '../../support/text.ts';
import { nearIn } from '../terms/lists.ts';
import type { Choice, KindOf, Verdict } from '../types.ts';
import { hint, remark, warn } from '../wording.ts';

const RENAME = 'If you change it here, rename the file too.';

function splitExtension(name: string): [stem: string, extension: string] {
  const extension = /(?<=.)\.(?=\d?[a-z])[a-z\d]{1,5}$/i.exec(name)?.[0] ?? '';
  return [name.slice(0, name.length - extension.length), extension];
}

function allowedWords(punctuation: string): string {
  return listed(['letters', 'digits', ...punctuation]);
}

/** The text in plain letters and digits, with each run of other characters as one allowed mark. */
function plain(text: string, punctuation: string): string {
  const isAllowed = (character: string): boolean => /[a-z\d]/i.test(character) || punctuation.includes(character);
  const characters = [...text.normalize('NFKD').replace(/\p{M}|['’]/gu, '')];
  const words = characters.map((character) => (isAllowed(character) ? character : ' ')).join('');
  return words.trim().replace(/ +/g, punctuation.includes('_') ? '_' : punctuation.slice(0, 1));
}

function leadingZeros(stem: string, extension: string, digits: number = 0): Verdict[] {
  const padded = stem.replace(/(?<=^[a-z]+[_-]?)\d+$/i, (number) => number.padStart(digits, '0'));
  return padded === stem ? [] : [remark('leading-zeros', 'Leading zeros keep numbers in order.', padded + extension)];
}

function tooLong(stem: string, maxLength: number = Number.POSITIVE_INFINITY): Verdict[] {
  return stem.length > maxLength ? [hint('too-long', `Try to keep it to ${maxLength} characters.`)] : [];
}

export const fileName: KindOf<'file-name'> = {
  checkValue(value, { maxLength, punctuation, lowerCase, digits }) {
    const name = /[^/\\]*$/.exec(value)?.[0];
    if (name && name !== value) return [warn('file-folder', 'Give only the name of the file, not its folder.', name)];
    const [stem, extension] = splitExtension(value);
    const verdicts = tooLong(stem, maxLength).map((verdict): Verdict => ({ ...verdict, severity: 'warning' }));
    if (!extension) verdicts.push(warn('file-extension', 'Include the ending of the file name, such as .jpg or .tif.'));
    const cleaned = plain(stem, punctuation);
    if (cleaned !== stem) {
      const message = `Use only ${allowedWords(punctuation)}, with no spaces. ${RENAME}`;
      return [...verdicts, warn('file-characters', message, ...(cleaned ? [cleaned + extension] : []))];
    }
    if (lowerCase && value !== value.toLowerCase()) {
      verdicts.push(remark('file-capitals', `Small letters are safer in file names. ${RENAME}`, value.toLowerCase()));
    }
    return [...verdicts, ...leadingZeros(stem, extension, digits)];
  },
  describe: ({ maxLength, punctuation }) => [
    `It has an ending such as .jpg, and uses only ${allowedWords(punctuation)}, with no spaces.`,
    ...(maxLength ? [`It has at most ${maxLength} characters before the ending.`] : []),
  ],
};

const ACCESSION_NUMBER = /^[a-z]{0,3}\d+(?:\.\d+)+[a-z]?$/i;

export const identifier: KindOf<'identifier'> = {
  checkValue(value, { maxLength, punctuation, digits }) {
    const cleaned = plain(value, punctuation);
    if (cleaned === value || ACCESSION_NUMBER.test(value))
      return [...tooLong(value, maxLength), ...leadingZeros(value, '', digits)];
    // Without its marks, 12-3 would be the same as 1-23.
    const offers = cleaned && (punctuation || !/\d[^a-z\d]+\d/i.test(value)) ? [cleaned] : [];
    const message = `Using only ${allowedWords(punctuation)} makes it easier to search for.`;
    return [...tooLong(value, maxLength), hint('identifier-characters', message, ...offers)];
  },
  describe: ({ maxLength, punctuation }) => [
    `It is best made of ${allowedWords(punctuation)}${maxLength ? `, at most ${maxLength} of them` : ''}.`,
  ],
};

const CODED = /^([a-z]+)-(?:([a-z\d]*[a-z][a-z\d]*|\d+(?=-\d))-)?(\d+)(?:-(\d+))?(_[\w-]+)?$/i;
const BETWEEN_NAMES = /(\s+(?:-|–|to|through)\s+|\s*[;,]\s*|(?<=\.[a-z]{3,4})-)/i;

const LONGEST_CODED = 500;

const codeOf = ({ codes, label }: Term): string => codes?.[0] ?? label;

interface CodedFault {
  rule: string;
  message: string;
  /** Names to put in its place. */
  mended: string[];
}

/** The same words with the right marks: the first number is the item's, and the words before it are one. */
function rebuilt(stem: string): string {
  const [code, ...words] = stem.replace(/^([a-z\s_-]*[a-z])(?=\d+$)/i, '$1-').split(/[\s_-]+/);
  const at = words.findIndex((word) => /^\d+$/.test(word));
  if (at < 0) return stem;
  const name = [code, words.slice(0, at).join(''), words[at]].filter(Boolean).join('-');
  return [name, ...words.slice(at + 1)].join('_');
}

function codedFault(
  name: string,
  digits: number,
  codes: Term[],
  near: (code: string) => Term[],
): CodedFault | undefined {
  const [stem, extension] = splitExtension(name);
  const [, code, project, number, last, descriptor = ''] = CODED.exec(stem) ?? [];
  const sample = `${codes[0] ? codeOf(codes[0]) : 'code'}-project-${'1'.padStart(digits, '0')}.tiff`;
  if (!code) {
    const dashed = rebuilt(stem);
    const message = `Build the name from a code, a project word and a number, as in ${sample}.`;
    return { rule: 'coded-name', message, mended: CODED.test(dashed) ? [dashed + extension] : [] };
  }
  if (codes.length > 0 && !codes.some((term) => codeOf(term) === code)) {
    const lowered = codes.filter((term) => codeOf(term) === code.toLowerCase());
    const mended = (lowered.length > 0 ? lowered : near(code)).map((term) => codeOf(term) + name.slice(code.length));
    return { rule: 'coded-name-code', message: `${quoted(code)} is not one of the codes in the list.`, mended };
  }
  // A second number closes a span of files.
  const numbers = [number, last].filter((each) => each !== undefined);
  if (Number(number) === 0)
    return { rule: 'coded-name-number', message: `The numbers start at ${'1'.padStart(digits, '0')}.`, mended: [] };
  if (numbers.every(({ length }) => length === digits)) return undefined;
  const padded = numbers.map((each) => each.replace(/^0+/, '').padStart(digits, '0'));
  const whole = [code, project, ...padded].filter(Boolean).join('-') + descriptor + extension;
  const message = `The number has ${digits} digits, with zeros in front. ${RENAME}`;
  return { rule: 'coded-name-number', message, mended: padded.every(({ length }) => length === digits) ? [whole] : [] };
}

export const codedName: KindOf<'coded-name'> = {
  checkValue(value, { codes, digits }, { library }) {
    if (value.length > LONGEST_CODED) return [warn('coded-name', 'This is too long to be a file name.')];
    const list = library.get(codes);
    const near = (code: string): Term[] => (list ? nearIn(list)(code).map(({ term }) => term) : []);
    // A compound object gives its first and last file. Names are at the even places, and what joins them between.
    const pieces = value.split(BETWEEN_NAMES);
    const faultOf = (name: string): CodedFault | undefined =>
      codedFault(name, digits, list?.list(list.size) ?? [], near);
    const fullyMended = (name: string): string[] => faultOf(name)?.mended.flatMap(fullyMended) ?? [name];
    const fault = pieces.map((piece, place) => (place % 2 === 0 ? faultOf(piece) : undefined)).find(Boolean);
    if (fault) {
      const mended = pieces.map((piece, place) => (place % 2 === 0 ? fullyMended(piece) : [piece]));
      const together = mended.every(({ length }) => length > 0) ? [mended.map(([best]) => best).join('')] : [];
      return [warn(fault.rule, fault.message, ...(pieces.length === 1 ? mended.flat() : together))];
    }
    return splitExtension(value)[1]
      ? []
      : [remark('file-extension', 'Add the ending of the file name, such as .tiff.')];
  },
  choices(typed, { codes }, { library }) {
    const list = library.get(codes);
    if (!list || /[-\d]/.test(typed)) return [];
    const terms = typed ? list.search(typed).map(({ term }) => term) : list.list(list.size);
    return terms.map(
      (term): Choice => ({
        values: [`${codeOf(term)}-`],
        label: term.label,
        aside: codeOf(term),
        note: term.definition,
        opening: true,
      }),
    );
  },
  describe: ({ digits }) => [
    `It is built as code-project-number_descriptor.ending, with a code from the list and a number of ${digits} digits.`,
  ],
};
