import type { Command } from 'commander';

export function defineDescribing(_program: Command): void {}
