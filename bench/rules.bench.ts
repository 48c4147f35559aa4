/** What checking a record costs, beside merely reading it. */
import { loadProfile } from '../src/profile/load.ts';
import type { Fields, Profile } from '../src/profile/types.ts';
import { checkRecord } from '../src/rules/engine.ts';
import { readValues } from '../src/rules/values.ts';
import { openLibrary } from '../src/vocabulary/library.ts';
import type { Figure } from './figure.ts';

const RECORDS = 50_000;

/** Every field holds one of its examples. Titles and descriptions are numbered, so that no two are the same. */
function recordOf(profile: Profile, number: number): Fields {
  const filled = profile.fields.flatMap((field) => {
    const example = field.examples[number % field.examples.length]?.value;
    const text = field.meaning === 'title' || field.meaning === 'description' ? `No. ${number} ${example}` : example;
    return example && text ? [[field.id, readValues(text, field, profile)]] : [];
  });
  return Object.fromEntries(filled);
}

function processorMilliseconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export default async function (): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const id of ['nyheritage', 'binghamton']) {
    const profile = await loadProfile(id);
    const context = { profile, library: openLibrary({ profile }), today: new Date() };
    const texts = Array.from({ length: RECORDS }, (_, number) => JSON.stringify(recordOf(profile, number)));
    let records: Fields[] = [];
    const parsing = processorMilliseconds(() => {
      records = texts.map((text) => JSON.parse(text) as Fields);
    });
    const checking = processorMilliseconds(() => {
      for (const fields of records) checkRecord(fields, context);
    });
    figures.push({
      name: `Checking ${id} records, against parsing their JSON`,
      value: checking / parsing,
      unit: 'times',
      method: `${RECORDS} records with every field filled from the profile's examples, in memory and with no catalog: ${Math.round(checking)} ms of processor time to check, ${Math.round(parsing)} ms to parse.`,
    });
  }
  return figures;
}
