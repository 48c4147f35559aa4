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
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see what this command takes.')
    .exitOverride();
  defineDescribing(program);
  defineRecords(program);
  defineChecking(program);
  defineMending(program);
  defineImporting(program);
  defineExporting(program);
  defineTraining(program);
  defineProfiles(program);
  defineVocabularies(program);
  defineProposals(program);
  defineCompleting(program);
  defineHome(program);
  return program;
}
