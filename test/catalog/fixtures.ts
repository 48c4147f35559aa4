import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNameOf, shardOf } from '../../src/catalog/ids.ts';
import { createCatalog } from '../../src/catalog/open.ts';
import { scratchFolder } from '../support/cli.ts';

const PROFILE = `
id: small
name: Small
fields:
  - { id: title, label: Title, meaning: title, obligation: required, unique: error, question: What is it called? }
  - { id: topic, label: Topic, repeatable: true, question: What is it about? }
  - { id: note, label: Note, question: Anything else? }
  - { id: owner, label: Owner, ask: once, default: [The town], question: Who holds it? }
  - { id: number, label: Number, meaning: identifier, unique: warning, hostMaySupply: true, question: Its number? }
`;

export function smallProfile() {
  const path = join(scratchFolder(), 'small.yaml');
  writeFileSync(path, PROFILE);
  return path;
}

export const newCatalog = (folder = scratchFolder()) => createCatalog(folder, smallProfile(), { cataloger: 'Ann' });

export const item = (title: string, more = {}) => ({
  kind: 'item',
  status: 'saved' as const,
  fields: { title: [title], ...more },
});

export const titles = (records) => [...records].map(({ fields }) => fields.title?.[0]);

export const fileOf = (catalog, id: string) => join(catalog.folder, 'records', shardOf(fileNameOf(id)), fileNameOf(id));
