import type { Command } from 'commander';

export function defineVocabularies(_program: Command): void {}
