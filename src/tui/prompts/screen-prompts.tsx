import type { PromptBase, Prompts } from '../../dialog/prompts.ts';
import type { Screen } from '../host.tsx';
import { Menu } from './Menu.tsx';
import { Page } from './Page.tsx';
import { Search } from './Search.tsx';
import { TextBox } from './TextBox.tsx';
import { Working } from './Working.tsx';

const PROGRESS_EVERY_MS = 100;

export function screenPrompts(screen: Screen): Prompts {
  return {
    menu: (prompt) => screen.show((done) => <Menu prompt={prompt} giveBack={screen.giveBack} done={done} />),
    page: (prompt) => screen.show((done) => <Page prompt={prompt} done={done} />),
    text: (prompt) =>
      screen.show((done) => <TextBox prompt={prompt} editExternally={screen.editExternally} done={done} />),
    search: (prompt) => screen.show((done) => <Search prompt={prompt} done={done} />),
    working<T>(prompt: PromptBase, task: (report: (progress: string) => void) => Promise<T>): Promise<T> {
      let shownAt = 0;
      screen.display(<Working prompt={prompt} progress="Working…" />);
      return task((progress) => {
        if (Date.now() - shownAt < PROGRESS_EVERY_MS) return;
        screen.display(<Working prompt={prompt} progress={progress} />);
        shownAt = Date.now();
      });
    },
  };
}
