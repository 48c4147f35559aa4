import { shippedProfiles } from '../../profile/load.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { print, printJson, tell } from '../output.ts';

export function run(_args: [], options: GlobalOptions): ExitStatus {
  const profiles = shippedProfiles();
  if (options.json) {
    printJson(profiles);
    return 0;
  }
  const width = Math.max(...profiles.map(({ id }) => id.length)) + 2;
  for (const { id, name, summary } of profiles) {
    print(`${id.padEnd(width)}${name}`);
    if (summary) print(`    ${summary}`);
  }
  tell('\n"fieldwise profile show ID" lists the fields of one.\n"fieldwise profile new" starts your own.');
  return 0;
}
