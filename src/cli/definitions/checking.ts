import type { Command } from 'commander';
import { runs } from '../define.ts';

export function defineChecking(program: Command): void {
  runs(
    program
      .command('explain')
      .description("show a field's rules, or the verdict on one value")
      .argument('<field>', "the field's label or id")
      .argument('[value]', 'a value to judge')
      .option('--profile <id>', 'a guideline, by id or file, instead of the catalog')
      .option('--kind <kind>', 'another kind of record, such as collection'),
    () => import('../commands/explain.ts'),
    ['fieldwise explain title', 'fieldwise explain language German', 'fieldwise explain rights "CC BY" --json'],
  );
}
