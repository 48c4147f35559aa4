import type { Command } from 'commander';
import { EXPORT_FORMATS } from '../../exchange/export/formats.ts';
import { runs } from '../define.ts';

/** What DPLA needs and many records do not hold, for `export` and `check --for dpla` alike. */
export function withDplaOptions(command: Command): Command {
  return command
    .option('--item-url <pattern>', "each item's web page, such as https://example.org/items/{stem}")
    .option('--institution <name>', 'who provides the items, where a record does not say');
}

export function defineExporting(program: Command): void {
  const formats = EXPORT_FORMATS.map(({ name, summary }) => `  ${name.padEnd(19)}${summary}`);
  const command = program
    .command('export')
    .description('write the saved records for a repository, a spreadsheet or another catalog')
    .option('--format <name>', "one of the formats below (default: the guideline's own)")
    .option('--out <path>', 'write to this file, or with a final / to a folder, instead of to standard output')
    .option('--drafts', 'include unfinished records')
    .option('--kind <kind>', 'export another kind of record than items, such as collection')
    .option('--force', 'replace files that are already there');
  runs(
    withDplaOptions(command)
      .option('--file-url <pattern>', 'where each scan is online, such as https://example.org/scans/{file}')
      .option('--scans <folder>', 'copy the scans from here into a CONTENTdm or Rosetta folder')
      .option('--repository <domain>', 'your domain name, for OAI identifiers')
      .option('--collection <handle>', 'the DSpace collection, such as 123456789/42')
      .option('--bom', 'start CONTENTdm files with a byte-order mark')
      .addHelpText('after', `\nFormats:\n${formats.join('\n')}`),
    () => import('../commands/export.ts'),
    [
      'fieldwise export --out upload.txt',
      'fieldwise export --format xlsx --drafts --out review.xlsx',
      'fieldwise export --format oai_dc --out records/',
      'fieldwise export --format json > mine.json',
    ],
  );
}
