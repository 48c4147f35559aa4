import type { Command } from 'commander';

export function defineProfiles(_program: Command): void {}
