import { checkName } from '../../vocabulary/store/places.ts';
import type { ExitStatus } from '../define.ts';
import { type AddOptions, addFiles } from '../vocab-adding.ts';

export async function run([paths]: [string[]], options: AddOptions & { name: string }): Promise<ExitStatus> {
  await addFiles(
    checkName(options.name),
    paths.map((path) => ({ path, name: path })),
    options,
  );
  return 0;
}
