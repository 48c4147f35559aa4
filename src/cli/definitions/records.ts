import type { Command } from 'commander';
import { countingNumber, gather, runs } from '../define.ts';

const RECORD = 'its id, the start of its id, or its exact title or identifier';

function defineSetUp(program: Command): void {
  runs(
    program
      .command('init')
      .description('set up a catalog without being asked questions')
      .requiredOption('--profile <id>', 'the guideline to follow, or the path of your own profile file')
      .option('--set <field=value>', 'a value that every new record starts with (repeatable)', gather)
      .option('--host-supplies <field>', 'a field that your repository fills in by itself (repeatable)', gather),
    () => import('../commands/init.ts'),
    ['fieldwise init --profile my-guideline.yaml --catalog postcards --set "Rights=No Copyright - United States"'],
  );
  runs(
    program
      .command('defaults')
      .description('show or change the values that new records start with')
      .option(
        '--set <field=value>',
        'give a default; with nothing after "=", start the field empty (repeatable)',
        gather,
      )
      .option('--unset <field>', 'remove a default (repeatable)', gather)
      .option('--template <name>', 'work on a named set of defaults, which is removed along with its last value')
      .option('--host-supplies <field>', 'a field that your repository fills in by itself (repeatable)', gather),
    () => import('../commands/defaults.ts'),
    [
      'fieldwise defaults',
      'fieldwise defaults --template postcards --set "Type=Still Image"',
      'fieldwise defaults --unset Rights',
    ],
  );
}

function defineChanges(program: Command): void {
  runs(
    program.command('delete').description('delete a record, in a way that can be undone').argument('<record>', RECORD),
    () => import('../commands/delete.ts'),
    ['fieldwise delete k7m2p'],
  );
  runs(
    program
      .command('restore')
      .description('bring back a deleted record or an earlier version, or undo an import')
      .argument('[record]', RECORD)
      .option('--revision <number>', 'the version to go back to, as "history" numbers it', countingNumber)
      .option('--batch <id>', 'undo a whole import or bulk change; "last" is your latest'),
    () => import('../commands/restore.ts'),
    ['fieldwise restore k7m2p', 'fieldwise restore k7m2p --revision 2', 'fieldwise restore --batch last'],
  );
  runs(
    program
      .command('history')
      .description('show who changed what, and when')
      .argument('[record]', `${RECORD}; without it, the latest changes in the catalog`)
      .option('--limit <number>', 'how many changes to show (for the whole catalog, 20 unless given)', countingNumber),
    () => import('../commands/history.ts'),
    ['fieldwise history', 'fieldwise history k7m2p'],
  );
}

export function defineRecords(program: Command): void {
  defineSetUp(program);
  runs(
    program
      .command('add')
      .description('add one record without being asked questions, and print its id')
      .requiredOption('--set <field=value>', 'a value; name a field again to give it several (repeatable)', gather)
      .option('--kind <kind>', 'another kind of record that the guideline has, such as a collection')
      .option('--template <name>', 'start from a named set of defaults'),
    () => import('../commands/add.ts'),
    ['fieldwise add --set "Title=Old mill at Fonda" --set "Subject=Mills" --set "Subject=Rivers"'],
  );
  runs(
    program
      .command('list')
      .description('list saved records, oldest first')
      .argument('[query...]', 'words that a record must contain')
      .option('--drafts', 'list the unfinished records instead')
      .option('--deleted', 'list the deleted records instead')
      .option('--kind <kind>', 'only one kind of record'),
    () => import('../commands/list.ts'),
    ['fieldwise list', 'fieldwise list mill fonda', 'fieldwise list --drafts --json'],
  );
  runs(
    program
      .command('show')
      .description('show one record, and anything that is wrong with it')
      .argument('<record>', RECORD),
    () => import('../commands/show.ts'),
    ['fieldwise show k7m2p', 'fieldwise show "Old mill at Fonda" --json'],
  );
  defineChanges(program);
}
