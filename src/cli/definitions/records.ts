import type { Command } from 'commander';

export function defineRecords(_program: Command): void {}
