/** Checks the shipped profiles and saves them as JSON, so that start-up needs no YAML parser or schema. */
import { readdirSync } from 'node:fs';
import { compileProfile } from '../../src/profile/compile.ts';
import { exercisesSchema } from '../../src/profile/exercise-schema.ts';
import { packagePath } from '../../src/support/paths.ts';
import { writeData } from '../write-data.ts';

const profiles = readdirSync(packagePath('profiles'))
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => compileProfile(packagePath('profiles', name)));

for (const { exercises, ...profile } of profiles) {
  const named = exercises && exercisesSchema.parse({ include: profile.id });
  writeData(`profiles/${profile.id}.json`, { ...profile, exercises: named });
  writeData(`exercises/${profile.id}.json`, { exercises });
}
writeData(
  'profiles.json',
  profiles.map(({ id, name, summary, guideline }) => ({ id, name, summary, guideline })),
);
