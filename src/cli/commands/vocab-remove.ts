import { locateCatalog } from '../../catalog/locate.ts';
import { UserError } from '../../support/errors.ts';
import { listOrigins } from '../../vocabulary/library.ts';
import { removeVocabulary } from '../../vocabulary/store/changes.ts';
import { checkName, vocabularyFolder } from '../../vocabulary/store/places.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJson, tell } from '../output.ts';

export function run([typed]: [string], options: GlobalOptions): ExitStatus {
  const name = checkName(typed);
  const { folder, exists } = locateCatalog(options.catalog);
  const catalogFolder = exists ? folder : undefined;
  const origin = listOrigins({ catalogFolder }).get(name);
  if (origin !== 'catalog' && origin !== 'user') {
    throw new UserError(
      origin ? `${name} is built in, and cannot be removed.` : `No vocabulary called "${name}" has been added.`,
      '"fieldwise vocab list" shows the ones that have been added.',
    );
  }
  removeVocabulary(vocabularyFolder(origin === 'catalog' ? folder : undefined), name);
  if (options.json) printJson({ name, origin });
  else
    print(
      `Removed ${name}${origin === 'catalog' ? ` from the catalog in ${folder}` : ''}. Records keep the terms that they have.`,
    );
  if (listOrigins({ catalogFolder }).has(name))
    tell(`There is another vocabulary called ${name}, which is used from now on.`);
  return 0;
}
