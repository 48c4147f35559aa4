import type { OpenDialog } from '../wizard/dialog.ts';
import { openScreen } from './host.tsx';
import { screenPrompts } from './prompts/screen-prompts.tsx';
import { WIZARD_HELP } from './wizard/keys.ts';
import { Wizard } from './wizard/Wizard.tsx';

export function openDialog(): OpenDialog {
  const screen = openScreen();
  return {
    ...screenPrompts(screen),
    wizard: (session) =>
      screen.show((done) => <Wizard session={session} editExternally={screen.editExternally} done={done} />),
    drawWizard: (session) =>
      screen.display(<Wizard session={session} editExternally={screen.editExternally} done={() => {}} />),
    wizardHelp: WIZARD_HELP,
    close: screen.close,
  };
}
