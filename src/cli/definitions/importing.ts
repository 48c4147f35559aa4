import { type Command, Option } from 'commander';
import { gather, runs } from '../define.ts';
import { withDplaOptions } from './exporting.ts';

function withReadingOptions(command: Command): Command {
  return command
    .option('--map <column=field>', 'send a column to a field, or with "Column=" to none (repeatable)', gather)
    .option('--encoding <name>', "the file's encoding, such as macintosh, if letters come out wrong")
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .addOption(
      new Option('--quotes <style>', 'whether quotation marks wrap cells or are text').choices(['csv', 'literal']),
    )
    .option('--kind <kind>', 'the kind of record in the file, if not items');
}

export function defineImporting(program: Command): void {
  runs(
    withReadingOptions(
      program
        .command('import')
        .description('add the records in a spreadsheet, CONTENTdm export, Dublin Core XML or JSON file')
        .argument('<file>')
        .option('--dry-run', 'say what would happen, and write nothing')
        .option('--fix', 'also apply the fixes that are certain')
        .option('-y, --yes', 'do not ask before importing'),
    ),
    () => import('../commands/import.ts'),
    [
      'fieldwise import postcards.xlsx',
      'fieldwise import old.csv --map "Taken by=Creator" --dry-run',
      'fieldwise import volunteer.json --yes',
    ],
  );
  runs(
    withReadingOptions(
      withDplaOptions(program.command('check'))
        .description('report every finding in the catalog, or in a file without importing it')
        .argument('[file]')
        .option('--profile <id>', 'check the file by this guideline, with no catalog')
        .option('--fix', 'apply the fixes that are certain to the catalog')
        .option('--all', 'name every row or record that has a finding, not only the first few')
        .addOption(new Option('--for <target>', 'report only what would make DPLA drop a record').choices(['dpla'])),
    ),
    () => import('../commands/check.ts'),
    [
      'fieldwise check',
      'fieldwise check --fix',
      'fieldwise check --for dpla',
      'fieldwise check old.csv --profile my-guideline.yaml --json',
    ],
  );
}
