/** Reduces the dictionary-en spelling list to the stems of ordinary words, and names. */
import { readFileSync } from 'node:fs';
import type { WordData } from '../../src/rules/text/ordinary-words.ts';
import { packagePath } from '../../src/support/paths.ts';
import { writeData } from '../write-data.ts';

// Each line is a word, then a slash and the codes of its endings.
const entries = readFileSync(packagePath('node_modules/dictionary-en/index.dic'), 'utf8').match(
  /^[A-Z]?[a-z]+(?=\/|$)/gm,
);

const words: WordData = {
  stems: (entries ?? []).filter((word) => /^[a-z]/.test(word)).join(' '),
  names: (entries ?? []).filter((word) => /^[A-Z]/.test(word)).join(' '),
};
writeData('words.json', words);
