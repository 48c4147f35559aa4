/** What `vocab add` and `vocab install` share. */
import { locateCatalog } from '../catalog/locate.ts';
import { UserError } from '../support/errors.ts';
import { counted } from '../support/text.ts';
import { listOrigins } from '../vocabulary/library.ts';
import { type ReadResult, readVocabularyFiles, type VocabularyFile } from '../vocabulary/read/read-files.ts';
import { knownSources } from '../vocabulary/sources.ts';
import { saveVocabulary } from '../vocabulary/store/changes.ts';
import { termsPath, vocabularyFolder } from '../vocabulary/store/places.ts';
import type { GlobalOptions } from './define.ts';
import { print, printJson, tell } from './output.ts';
import { withStatusLine } from './status-line.ts';

export interface AddOptions extends GlobalOptions {
  toCatalog?: boolean;
  title?: string;
  language?: string;
  encoding?: string;
}

const SLOW_TO_INDEX = 20_000;
const LONGEST_TITLE = 200;

export function destinationFolder(options: AddOptions): string {
  if (!options.toCatalog) return vocabularyFolder();
  const { folder, exists } = locateCatalog(options.catalog);
  if (exists) return vocabularyFolder(folder);
  throw new UserError(`There is no catalog in ${folder}.`, 'Run "fieldwise" to set one up, or leave out --to-catalog.');
}

/** The files are read to the end, and pass `accept`, before any old vocabulary is touched. */
export async function addFiles(
  name: string,
  files: VocabularyFile[],
  options: AddOptions,
  accept?: (read: ReadResult) => void,
): Promise<void> {
  const folder = destinationFolder(options);
  const catalog = locateCatalog(options.catalog);
  const earlier = listOrigins({ catalogFolder: catalog.exists ? catalog.folder : undefined }).get(name);
  const source = knownSources().get(name);
  const title = (options.title || source?.title || name).slice(0, LONGEST_TITLE);
  const notes: string[] = [];
  const { terms, formats, withdrawn } = await withStatusLine(async (status) => {
    const read = await readVocabularyFiles(files, {
      source,
      language: options.language,
      encoding: options.encoding,
      onNote: (note) => notes.push(note),
      onProgress: (file, fraction) => status.update(`Reading ${file}`, fraction),
    });
    accept?.(read);
    if (read.terms.length > SLOW_TO_INDEX) status.show(`Indexing ${counted(read.terms.length, 'term')}`);
    saveVocabulary(folder, name, { title, source: source?.credit, added: new Date().toISOString() }, read.terms);
    return read;
  });

  const origin = options.toCatalog ? 'catalog' : 'user';
  const variants = terms.reduce((sum, term) => sum + (term.variants?.length ?? 0), 0);
  for (const note of notes) tell(note);
  if (withdrawn > 0) tell(`Left out ${counted(withdrawn, 'term')} marked as no longer in use.`);
  if (earlier === 'shipped')
    tell(`This takes the place of the built-in ${name} list. To undo that: fieldwise vocab remove ${name}`);
  if (earlier === 'catalog' && origin === 'user')
    tell(`The catalog has its own ${name}, and goes on using that. To replace it, add --to-catalog.`);
  if (options.json) {
    printJson({ name, title, terms: terms.length, variants, withdrawn, origin, path: termsPath(folder, name) });
    return;
  }
  const counts = counted(terms.length, 'term') + (variants > 0 ? ` and ${counted(variants, 'variant')}` : '');
  print(`${earlier === origin ? 'Replaced' : 'Added'} ${name}: ${counts}, read as ${formats.join(', ')}.`);
  if (source) print(`${source.title}\n${source.credit}`);
  tell(`Try it: fieldwise vocab search ${name} WORDS`);
}
