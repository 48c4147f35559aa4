import { mend } from '../../flows/mend/menu.ts';
import type { ExitStatus, GlobalOptions } from '../define.ts';
import { atDesk } from '../desk.ts';

export function run(_args: [], options: GlobalOptions): Promise<ExitStatus> {
  return atDesk(options, mend);
}
