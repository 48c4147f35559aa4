import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../support/paths.ts';
import { defineChecking } from './definitions/checking.ts';
import { defineCompleting } from './definitions/completing.ts';
import { defineDescribing, defineHome } from './definitions/describing.ts';
import { defineExporting } from './definitions/exporting.ts';
import { defineImporting } from './definitions/importing.ts';
import { defineMending, defineProposals } from './definitions/mending.ts';
import { defineProfiles } from './definitions/profiles.ts';
import { defineRecords } from './definitions/records.ts';
import { defineTraining } from './definitions/training.ts';
import { defineVocabularies } from './definitions/vocabularies.ts';

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('fieldwise')
    .description('Describe heritage items one question at a time, the way your guideline wants.')
    .version(version)
    .option('--catalog <folder>', 'the catalog to use (or set FIELDWISE_CATALOG)')
    .option('--cataloger <name>', 'your name, for record history (or set FIELDWISE_CATALOGER)')
    .option('--plain', 'ask line by line, for screen readers and pipes')
    .option('--json', 'report as JSON')
    // Names alone leave room for the descriptions at 80 columns.
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .showHelpAfterError('Add --help to see what this command takes.')
    .exitOverride();
  defineDescribing(program.commandsGroup('Describing:'));
  defineChecking(program);
  defineTraining(program);
  defineRecords(program.commandsGroup('The catalog:'));
  defineMending(program);
  defineImporting(program.commandsGroup('Files in and out:'));
  defineExporting(program);
  defineProfiles(program.commandsGroup('Guidelines, term lists and help:'));
  defineVocabularies(program);
  defineProposals(program);
  defineCompleting(program);
  defineHome(program);
  return program;
}
