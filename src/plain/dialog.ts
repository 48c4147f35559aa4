import type { OpenDialog } from '../wizard/dialog.ts';
import { openConsole } from './console.ts';
import { plainPrompts } from './prompts.ts';
import { WIZARD_HELP } from './wizard/commands.ts';
import { plainWizard } from './wizard/wizard.ts';

export function openDialog(): OpenDialog {
  const console = openConsole();
  return { ...plainPrompts(console), ...plainWizard(console), wizardHelp: WIZARD_HELP, close: console.close };
}
