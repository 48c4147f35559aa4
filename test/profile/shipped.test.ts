import { describe, expect, test } from 'vitest';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { checkProfile } from '../../src/rules/check-profile.ts';
import { packagePath } from '../../src/support/paths.ts';

describe.each(shippedProfiles().map(({ id }) => id))('%s', (id) => {
  test('names only lists that exist, and its examples pass its own rules', () => {
    expect(checkProfile(packagePath('profiles', `${id}.yaml`)).problems).toEqual([]);
  });

  test('has questions and guidance that fit the screen', async () => {
    const profile = await loadProfile(id);
    const fields = [profile, ...Object.values(profile.companions)].flatMap((kind) => kind.fields);
    expect(fields.map(({ question }) => question).filter(({ length }) => length > 76)).toEqual([]);
    expect(fields.flatMap(({ guidance }) => guidance).filter(({ length }) => length > 74)).toEqual([]);
    expect(fields.filter(({ guidance }) => guidance.length > 4).map(({ label }) => label)).toEqual([]);
  });
});
