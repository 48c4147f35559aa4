import { readBuiltData } from '../../support/paths.ts';
import type { ExitStatus } from '../define.ts';
import { printJson } from '../output.ts';

export function run(): ExitStatus {
  printJson(readBuiltData('profile.schema.json'));
  return 0;
}
