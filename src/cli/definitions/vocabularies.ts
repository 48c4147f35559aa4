import type { Command } from 'commander';
import { countingNumber, runs } from '../define.ts';

const FORMATS = `
Formats, plain, gzipped or zipped, told apart by their content:
  TGM text and XML; SKOS, SKOS-XL and MADS as N-Triples, Turtle, RDF/XML or JSON-LD;
  MeSH XML, text and RDF; MARCXML authority records; GNIS and GeoNames places;
  CSV, TSV or Excel with a "label" heading; JSON or YAML term lists;
  one term a line, with cross-references written "x USE y".`;

function withProfile(command: Command): Command {
  return command.option('--profile <id>', "use this guideline's lists and fields, with no catalog");
}

function withAddOptions(command: Command): Command {
  return command
    .option('--to-catalog', 'keep it in the catalog, for everyone who works there')
    .option('--title <text>', 'what to call it on screen')
    .option('--language <tag>', 'which labels to take from a file in several languages', 'en')
    .option('--encoding <name>', "the file's encoding, where it cannot be told");
}

export function defineVocabularies(program: Command): void {
  const vocab = program.command('vocab').description('search, add and remove term lists and thesauri');
  runs(
    withProfile(vocab.command('list').description('show the vocabularies that are here, and those to install')),
    () => import('../commands/vocab-list.ts'),
    ['fieldwise vocab list'],
  );
  runs(
    withProfile(vocab.command('search').description('find the term you mean, however it is spelled'))
      .argument('<name>', 'a vocabulary, or a field')
      .argument('<query...>', 'what to look for; - reads one query a line from standard input')
      .option('--limit <count>', 'the most terms to show', countingNumber, 10),
    () => import('../commands/vocab-search.ts'),
    ['fieldwise vocab search tgm staircases', 'fieldwise vocab search tgm - --json < queries.txt'],
  );
  runs(
    withProfile(
      vocab.command('show').description('show a term with its note and its broader, narrower and related terms'),
    )
      .argument('<name>', 'a vocabulary, or a field')
      .argument('<term...>', 'the term, or a variant of it'),
    () => import('../commands/vocab-show.ts'),
    ['fieldwise vocab show tgm Stairways'],
  );
  runs(
    withAddOptions(
      vocab
        .command('add')
        .description('add a thesaurus or your own list from a file')
        .argument('<file...>', 'the file, or the files that together hold it')
        .requiredOption('--name <name>', 'the name that fields know it by, such as tgm'),
    ).addHelpText('after', FORMATS),
    () => import('../commands/vocab-add.ts'),
    ['fieldwise vocab add tgm1.xml --name tgm', 'fieldwise vocab add our-terms.csv --name our-terms --to-catalog'],
  );
  runs(
    withAddOptions(
      vocab
        .command('install')
        .description('download an official thesaurus and add it')
        .argument('<name>', 'one that "vocab list" offers')
        .option('--url <address>', 'download from here instead'),
    ),
    () => import('../commands/vocab-install.ts'),
    ['fieldwise vocab install tgm'],
  );
  runs(
    vocab.command('remove').description('remove an added vocabulary; records keep their terms').argument('<name>'),
    () => import('../commands/vocab-remove.ts'),
    ['fieldwise vocab remove tgm'],
  );
}
