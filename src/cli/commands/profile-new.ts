import { dirname, relative, resolve } from 'node:path';
import type { Conversion } from '../../profile/dctap.ts';
import { loadProfile } from '../../profile/load.ts';
import { shippedProfile } from '../../profile/shipped.ts';
import { extendingStarter, idForFile, plainStarter } from '../../profile/starter.ts';
import { UserError } from '../../support/errors.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJson, tell } from '../output.ts';
import { STANDARD_OUTPUT, writeOutput } from '../output-file.ts';

interface Options extends GlobalOptions {
  extends?: string;
  fromDctap?: string;
  force?: boolean;
}

async function compose(file: string | undefined, options: Options): Promise<Conversion> {
  const id = idForFile(file);
  if (options.fromDctap) {
    const { profileFromDctap } = await import('../../profile/dctap.ts');
    return profileFromDctap(options.fromDctap, id);
  }
  if (!options.extends) return { text: plainStarter(id), notes: [] };
  const base = await loadProfile(options.extends);
  const reference = shippedProfile(options.extends) ? options.extends : relative(dirname(file ?? '.'), options.extends);
  return { text: extendingStarter(id, base, reference), notes: [] };
}

export async function run([name]: [string | undefined], options: Options): Promise<ExitStatus> {
  const file = name === STANDARD_OUTPUT ? undefined : name;
  if (file && [options.extends, options.fromDctap].some((source) => source && resolve(source) === resolve(file))) {
    throw new UserError(`${file} is the file that the new profile starts from.`, 'Give the new profile another name.');
  }

  const { text, notes } = await compose(file, options);
  if (file) writeOutput(file, text, options.force);
  if (options.json) printJson({ file: file ?? null, text, notes });
  else if (!file) print(text.trimEnd());
  for (const note of notes) tell(note);
  if (file) tell(`Wrote ${file}. Edit it, then run "fieldwise profile check ${file}".`);
  else if (process.stdout.isTTY) tell('\nTo save this, name a file: fieldwise profile new ours.yaml');
  return 0;
}
