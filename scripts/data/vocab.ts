/** Checks the shipped term lists and saves them as JSON, so that using one needs no YAML parser or schema. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { termListSchema } from '../../src/profile/term-schema.ts';
import type { TermList } from '../../src/profile/types.ts';
import { messageOf } from '../../src/support/errors.ts';
import { packagePath } from '../../src/support/paths.ts';
import { writeData } from '../write-data.ts';

function readList(file: string): TermList {
  const checked = termListSchema.safeParse(parse(readFileSync(packagePath('vocab', file), 'utf8')));
  if (!checked.success) throw new Error(z.prettifyError(checked.error));
  const labels = checked.data.terms.map(({ label }) => label);
  const repeated = labels.find((label, place) => labels.indexOf(label) !== place);
  if (repeated) throw new Error(`"${repeated}" is listed twice.`);
  return checked.data;
}

const files = existsSync(packagePath('vocab')) ? readdirSync(packagePath('vocab')) : [];
const titles: Record<string, string> = {};
for (const file of files.filter((name) => name.endsWith('.yaml'))) {
  try {
    const [name, list] = [basename(file, '.yaml'), readList(file)];
    writeData(`vocab/${name}.json`, list);
    titles[name] = list.title;
  } catch (error) {
    throw new Error(`vocab/${file}: ${messageOf(error)}`);
  }
}
writeData('vocab-titles.json', titles);
