/** Adding, replacing and removing stored vocabularies. */

import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Term } from '../../profile/types.ts';
import { AtomicFile, FileExistsError, makeFolder, removeIfAbandoned, writeAtomic } from '../../support/atomic-write.ts';
import { attempt } from '../../support/attempt.ts';
import { fileError, UserError } from '../../support/errors.ts';
import { oneLine } from '../../support/text.ts';
import { checkName, indexPath, termsPath, vocabularyFolder } from './places.ts';
import { openStored } from './stored-vocabulary.ts';
import { type About, headerLine, termLine } from './terms-file.ts';

let changes = 0;

/** Rises whenever this process changes a vocabulary, so that a library knows to look again at once. */
export function changeCount(): number {
  return changes;
}

/** Makes the folder, and clears away what an interrupted add or download left in it. */
export function prepareFolder(folder: string): void {
  makeFolder(folder);
  attempt(() => writeAtomic(join(folder, '.gitignore'), '*.index\n*.tmp\n', { overwrite: false, durable: false }));
  for (const file of attempt(() => readdirSync(folder)) ?? []) removeIfAbandoned(join(folder, file));
}

/** Takes the place of any vocabulary of that name in one step, once every term is on the disk. */
export function saveVocabulary(folder: string, name: string, about: About, terms: Iterable<Term>): void {
  prepareFolder(folder);
  const file = new AtomicFile(termsPath(folder, checkName(name)));
  file.write(headerLine(about));
  for (const term of terms) file.write(termLine(term));
  file.commit();
  changes++;
  attempt(() => rmSync(indexPath(folder, name), { force: true }));
  // Opening it builds the index now, and not under someone's first keystroke.
  openStored(folder, name);
}

export function removeVocabulary(folder: string, name: string): void {
  try {
    rmSync(termsPath(folder, checkName(name)));
    rmSync(indexPath(folder, name), { force: true });
  } catch (error) {
    throw fileError(error, 'remove', termsPath(folder, name));
  } finally {
    changes++;
  }
}

/** The system keeps each append whole, so two writers need no lock and neither loses a line. */
function appendLine(path: string, line: string): void {
  const before = readFileSync(path);
  const descriptor = openSync(path, 'a');
  try {
    writeFileSync(descriptor, before.at(-1) === 0x0a ? line : `\n${line}`);
    fsyncSync(descriptor);
  } catch (error) {
    // A full disk may have taken half of the line.
    attempt(() => ftruncateSync(descriptor, readFileSync(path).lastIndexOf('\n') + 1 || before.length));
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Adds a term to one of a catalog's own lists, starting the list if need be. False if it had that label already. */
export function addLocalTerm(catalogFolder: string, listName: string, term: Term): boolean {
  const name = checkName(listName);
  const label = oneLine(term.label.normalize());
  if (!label) throw new UserError('A term cannot be empty.', 'Type the term as it should appear in records.');
  const folder = vocabularyFolder(catalogFolder);
  const path = termsPath(folder, name);
  try {
    if (!existsSync(path)) {
      prepareFolder(folder);
      writeAtomic(path, headerLine({ title: "This catalog's own terms" }), { overwrite: false });
    }
  } catch (error) {
    if (!(error instanceof FileExistsError)) throw error;
  }
  if (
    openStored(folder, name)
      .lookup(label)
      .some((match) => match.term.label === label)
  )
    return false;
  try {
    appendLine(path, termLine({ ...term, label }));
  } catch (error) {
    throw fileError(error, 'write', path);
  }
  changes++;
  return true;
}
