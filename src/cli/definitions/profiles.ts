import { type Command, Option } from 'commander';
import { runs } from '../define.ts';

export function defineProfiles(program: Command): void {
  const profile = program.command('profile').description('see the guidelines, or write and check your own');

  runs(
    profile.command('list').description('list the guidelines that come with Fieldwise'),
    () => import('../commands/profile-list.ts'),
    ['fieldwise profile list'],
  );
  runs(
    profile
      .command('show')
      .description("list a guideline's fields")
      .argument('[id]', "a profile's id or file; the catalog's if left out")
      .addOption(new Option('--profile <id>', 'the same as giving the id').hideHelp())
      .option('--kind <kind>', 'another kind of record, such as collection'),
    () => import('../commands/profile-show.ts'),
    ['fieldwise profile show', 'fieldwise profile show ours.yaml --json'],
  );
  runs(
    profile
      .command('new')
      .description('write a profile file to start from')
      .argument('[file]', 'the file to write; printed if left out')
      .option('--extends <id>', "start from a profile's id or file, and give only what differs")
      .addOption(new Option('--from-dctap <file>', 'convert a DCTAP table (CSV or TSV)').conflicts('extends'))
      .option('--force', 'replace the file if it exists'),
    () => import('../commands/profile-new.ts'),
    [
      'fieldwise profile new ours.yaml',
      'fieldwise profile new ours.yaml --extends ID',
      'fieldwise profile new ours.yaml --from-dctap table.csv',
    ],
  );
  runs(
    profile
      .command('check')
      .description('find every problem in a profile file, with its line and remedy')
      .argument('<file>', 'the profile file'),
    () => import('../commands/profile-check.ts'),
    ['fieldwise profile check ours.yaml'],
  );
  runs(
    profile.command('schema').description('print a JSON Schema that gives editors completion for profile files'),
    () => import('../commands/profile-schema.ts'),
    ['fieldwise profile schema > fieldwise-profile.schema.json'],
  );
}
