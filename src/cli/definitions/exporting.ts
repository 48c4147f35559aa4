import type { Command } from 'commander';

export function defineExporting(_program: Command): void {}
