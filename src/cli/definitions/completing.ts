import { Argument, type Command } from 'commander';
import { runs } from '../define.ts';

export function defineCompleting(program: Command): void {
  runs(
    program
      .command('completion')
      .description('print a script that makes the Tab key complete these commands')
      .addArgument(new Argument('<shell>', 'the shell you use').choices(['bash', 'zsh'])),
    () => import('../commands/completion.ts'),
    [
      `echo 'eval "$(fieldwise completion bash)"' >> ~/.bashrc`,
      `echo 'eval "$(fieldwise completion zsh)"' >> ~/.zshrc`,
    ],
  );
  runs(
    program
      .command('complete-line', { hidden: true })
      .description('what may come next on a command line; the completion scripts call this')
      .argument('<line>', 'the line up to the cursor'),
    () => import('../commands/complete-line.ts'),
    ['fieldwise complete-line "fieldwise export --format "'],
  );
}
