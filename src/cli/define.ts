import type { Command } from 'commander';
import { InvalidArgumentError } from 'commander';

/** 0: done. 1: records or values have errors. A command that cannot run throws a UserError, which gives 2. */
export type ExitStatus = 0 | 1;

/** Options that every command takes, before or after its name. */
export interface GlobalOptions {
  catalog?: string;
  cataloger?: string;
  plain?: boolean;
  json?: boolean;
}

/** A file in commands/. `args` are the command's arguments in order. */
interface CommandModule {
  run(args: never, options: never): ExitStatus | Promise<ExitStatus>;
}

/** Gives a command its examples and its code, which is loaded only when the command runs. */
export function runs(command: Command, load: () => Promise<CommandModule>, examples: string[]): Command {
  return command
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`)
    .action(async () => {
      const { run } = await load();
      process.exitCode = await run(command.processedArgs as never, command.optsWithGlobals() as never);
    });
}

/** Gathers a repeated option into a list. */
export function gather(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function countingNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}
