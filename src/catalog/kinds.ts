import { ITEM_KIND, profileOfKind, titleOf } from '../profile/fields.ts';
import type { Profile } from '../profile/types.ts';
import { oneLine } from '../support/text.ts';
import type { RecordContent } from './types.ts';

/** A stored record can outlive its kind's place in the profile. It is then shown as an item, so that it is still seen. */
export function knownKind(profile: Profile, kind: string): string {
  return Object.hasOwn(profile.companions, kind) ? kind : ITEM_KIND;
}

export function profileOfRecord(profile: Profile, { kind }: Pick<RecordContent, 'kind'>): Profile {
  return profileOfKind(profile, knownKind(profile, kind));
}

/** Empty where the record has no title. */
export function recordTitle(profile: Profile, record: RecordContent): string {
  return titleOf(profileOfRecord(profile, record), record.fields) ?? '';
}

/** On one line, and never empty. */
export function shownTitle(profile: Profile, record: RecordContent): string {
  return oneLine(recordTitle(profile, record)) || '(no title yet)';
}
