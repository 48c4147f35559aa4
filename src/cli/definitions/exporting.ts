import type { Command } from 'commander';
import { EXPORT_FORMATS } from '../../exchange/export/formats.ts';
import { runs } from '../define.ts';

export function defineExporting(program: Command): void {
  const formats = EXPORT_FORMATS.map(({ name, summary }) => `  ${name.padEnd(19)}${summary}`);
  runs(
    program
      .command('export')
      .description('write the saved records for a repository, a spreadsheet or another catalog')
      .option('--format <name>', "one of the formats below (default: the guideline's own)")
      .option('--out <path>', 'write here instead of to standard output')
      .option('--drafts', 'include unfinished records')
      .option('--kind <kind>', 'export another kind of record than items, such as collection')
      .option('--force', 'replace a file that is already there')
      .addHelpText('after', `\nFormats:\n${formats.join('\n')}`),
    () => import('../commands/export.ts'),
    [
      'fieldwise export --out upload.txt',
      'fieldwise export --format xlsx --drafts --out review.xlsx',
      'fieldwise export --format json > mine.json',
    ],
  );
}
