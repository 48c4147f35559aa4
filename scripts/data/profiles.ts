/** Checks the shipped profiles and saves them as JSON, so that start-up needs no YAML parser or schema. */
import { readdirSync } from 'node:fs';
import { compileProfile } from '../../src/profile/compile.ts';
import { packagePath } from '../../src/support/paths.ts';
import { writeData } from '../write-data.ts';

const profiles = readdirSync(packagePath('profiles'))
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => compileProfile(packagePath('profiles', name)));

for (const profile of profiles) writeData(`profiles/${profile.id}.json`, profile);
writeData(
  'profiles.json',
  profiles.map(({ id, name, summary, guideline }) => ({ id, name, summary, guideline })),
);
