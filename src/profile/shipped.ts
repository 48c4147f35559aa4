/** The profiles that come with Fieldwise, which the build has already checked. */
import { readBuiltData } from '../support/paths.ts';
import type { Exercises, Profile, ProfileSummary } from './types.ts';

export function shippedProfiles(): ProfileSummary[] {
  return readBuiltData<ProfileSummary[]>('profiles.json');
}

export function shippedIds(): string[] {
  return shippedProfiles().map(({ id }) => id);
}

/** Finds a profile by its id, or one of its companions by "id/kind". */
export function shippedProfile(name: string): Profile | undefined {
  const [, id = '', kind] = /^([\w-]+)(?:\/([\w-]+))?$/.exec(name.toLowerCase()) ?? [];
  if (!id || !shippedIds().includes(id)) return undefined;
  const profile = readBuiltData<Profile>(`profiles/${id}.json`);
  return kind === undefined ? profile : new Map(Object.entries(profile.companions)).get(kind);
}

/** They are kept apart from their profile, which only names them, so that nothing but training reads them. */
export function shippedExercises(id: string): Exercises | undefined {
  return shippedIds().includes(id)
    ? readBuiltData<{ exercises?: Exercises }>(`exercises/${id}.json`).exercises
    : undefined;
}
