import { type Command, Option } from 'commander';
import { runs } from '../define.ts';

const LIST_FILTERS = ['drafts', 'errors', 'warnings', 'deleted'];
const FIELD = "a field's id or label";

function withKind(command: Command): Command {
  return command.option('--kind <kind>', 'another kind of record that the guideline has, such as a collection');
}

function withReplacing(command: Command): Command {
  return withKind(command)
    .argument('<field>', FIELD)
    .argument('<old>', 'the whole value, exactly; "" means the records in which the field is empty')
    .argument('<new>', 'what it becomes; "" removes it')
    .option('--dry-run', 'show what would change, and change nothing');
}

export function defineMending(program: Command): void {
  const browse = program
    .command('browse')
    .description('search the records, and read, change, copy or delete them')
    .argument('[query...]', 'words to start the search with')
    .option('--by <name>', 'only records that this person made or changed last');
  for (const name of LIST_FILTERS) {
    const about = name === 'drafts' ? 'drafts' : name === 'deleted' ? 'deleted records' : `records with ${name}`;
    browse.addOption(
      new Option(`--${name}`, `only ${about}`).conflicts(LIST_FILTERS.filter((other) => other !== name)),
    );
  }
  runs(browse, () => import('../commands/browse.ts'), ['fieldwise browse', 'fieldwise browse --drafts --by Ann']);
  runs(
    program.command('mend').description('step through problems, tidy values, review proposed terms, or undo'),
    () => import('../commands/mend.ts'),
    ['fieldwise mend'],
  );
  runs(
    withKind(program.command('values').description("count a field's values, with near duplicates together"))
      .argument('<field>', FIELD)
      .option('--similar', 'only values that have near duplicates'),
    () => import('../commands/values.ts'),
    ['fieldwise values subject', 'fieldwise values creator --similar'],
  );
  runs(
    withReplacing(
      program.command('replace').description('replace a value in every record, in a way that can be undone'),
    ),
    () => import('../commands/replace.ts'),
    ['fieldwise replace subject "Main street" "Main streets" --dry-run', 'fieldwise replace language "" English'],
  );
  runs(
    program
      .command('report')
      .description('show how complete the catalog is, its commonest problems, and what it holds')
      .option('--html [path]', 'write a page to print, with a proof sheet of the records; - is standard output')
      .option('--force', 'replace the file if it exists'),
    () => import('../commands/report.ts'),
    ['fieldwise report', 'fieldwise report --html march.html'],
  );
}

/** Adds to the `vocab` command, which must be defined first. */
export function defineProposals(program: Command): void {
  const vocab = program.commands.find((command) => command.name() === 'vocab') as Command;
  runs(
    withKind(vocab.command('proposed').description('list the terms that wait for approval')).argument('[field]', FIELD),
    () => import('../commands/vocab-proposed.ts'),
    ['fieldwise vocab proposed'],
  );
  runs(
    withKind(vocab.command('approve').description("add proposed terms to this catalog's own list"))
      .argument('<field>', FIELD)
      .argument('<term...>', 'each term, in quotes if it has spaces'),
    () => import('../commands/vocab-approve.ts'),
    ['fieldwise vocab approve subject "Canal mules"'],
  );
  runs(
    withReplacing(vocab.command('replace').description('replace a proposed term in every record')),
    () => import('../commands/replace.ts'),
    ['fieldwise vocab replace subject "Canal mules" Mules'],
  );
}
