import type { Command } from 'commander';
import { runs } from '../define.ts';

export function defineChecking(program: Command): void {
  runs(
    program
      .command('explain')
      .description("browse the guideline, or show a field's rules or the verdict on one value")
      .argument('[field]', "the field's label or id; left out, the whole handbook")
      .argument('[value]', 'a value to judge')
      .option('--search <words>', 'list the fields whose rules mention these words')
      .option('--crib <path>', 'write a crib sheet to print, as one HTML file')
      .option('--force', 'replace a file that is already there')
      .option('--profile <id>', 'a guideline, by id or file, instead of the catalog')
      .option('--kind <kind>', 'another kind of record, such as collection'),
    () => import('../commands/explain.ts'),
    [
      'fieldwise explain',
      'fieldwise explain --crib crib.html',
      'fieldwise explain title',
      'fieldwise explain language German',
      'fieldwise explain rights "CC BY" --json',
    ],
  );
}
