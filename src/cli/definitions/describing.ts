import type { Command } from 'commander';
import { runs } from '../define.ts';

export function defineDescribing(program: Command): void {
  runs(
    program
      .command('new')
      .description('describe an item, one question at a time')
      .argument('[files...]', 'scans, or folders of scans, to go through in order')
      .option('--quick', 'ask only what is required')
      .option('--from <record>', 'start from a copy of another record')
      .option('--template <name>', 'start from a named set of defaults')
      .option('--compound', 'make one record of all the files, as its sides or pages')
      .option('--kind <kind>', 'another kind of record that the guideline has, such as a collection'),
    () => import('../commands/new.ts'),
    [
      'fieldwise new',
      'fieldwise new --quick',
      'fieldwise new scans/ --template postcards',
      'fieldwise new --compound diary/',
    ],
  );
  runs(
    program
      .command('edit')
      .description('change a record, or finish a draft')
      .argument('[record]', 'its id, the start of its id, or its exact title or identifier; without it, a list')
      .argument('[field]', 'the field to open; without it, the review'),
    () => import('../commands/edit.ts'),
    ['fieldwise edit k7m2p', 'fieldwise edit k7m2p rights'],
  );
}

/** Comes after the other commands, which would inherit its leniency. */
export function defineHome(program: Command): void {
  runs(program.allowExcessArguments().helpCommand(true), () => import('../commands/home.ts'), [
    'fieldwise                     open the home menu, or set up a first catalog',
    'fieldwise new scans/          describe a folder of scans',
    'fieldwise export --out a.txt  write the file that your repository takes',
  ]).hook('preAction', (_program, command) => {
    // A mistyped command would otherwise open the home menu.
    if (command === program && program.args.length > 0)
      (program as Command & { unknownCommand(): void }).unknownCommand();
  });
}
