import { type Command, Option } from 'commander';
import { runs } from '../define.ts';

export function defineTraining(program: Command): void {
  runs(
    program
      .command('train')
      .description('learn a guideline by doing it: lessons, practice items and a test')
      .option('--profile <id>', "a guideline, by id or file, instead of the catalog's")
      .option('--learner <name>', 'whose progress to keep or report')
      .option('--progress <folder>', 'where progress is kept, such as a shared folder (or set FIELDWISE_PROGRESS)')
      .addOption(new Option('--test', 'take the scored test, which has no hints').conflicts(['report', 'csv']))
      .option('--seed <seed>', 'any number or word; the same seed gives the same test')
      .option('--report', "show the trainer's table of learners by topic")
      .addOption(new Option('--csv [path]', 'write that table as CSV, to a file or standard output'))
      .option('--force', 'replace a file that is already there'),
    () => import('../commands/train.ts'),
    [
      'fieldwise train',
      'fieldwise train --learner "Ada Pell" --test --seed 4821',
      'fieldwise train --report --progress /shared/training',
      'fieldwise train --csv learners.csv',
    ],
  );
}
