/** Finding a profile's fields by name, meaning and order. */
import { UserError } from '../support/errors.ts';
import { fold, listed } from '../support/text.ts';
import type { Field, Fields, Meaning, Obligation, Profile } from './types.ts';

/** The kind of every record that is not one of a profile's companions. */
export const ITEM_KIND = 'item';

export const OBLIGATION_WORDS: Record<Obligation, string> = {
  required: 'required',
  'required-if-applicable': 'required if it applies',
  'one-of': 'one of a group is required',
  recommended: 'recommended',
  optional: 'optional',
  'leave-blank': 'leave blank',
};

export function fieldById(profile: Profile, id: string): Field | undefined {
  return profile.fields.find((field) => field.id === id);
}

/** Finds a field by its id, label or alias, whatever the case and punctuation. */
export function findField(profile: Profile, name: string): Field | undefined {
  const key = fold(name);
  return (
    fieldById(profile, name) ??
    profile.fields.find((field) => fold(field.label) === key || fold(field.id) === key) ??
    profile.fields.find((field) => field.aliases.some((alias) => fold(alias) === key))
  );
}

export function requireField(profile: Profile, name: string): Field {
  const field = findField(profile, name);
  if (field) return field;
  const starts = fold(name)
    .split(' ')
    .map((word) => word.slice(0, 3));
  const near = profile.fields.filter(({ label }) =>
    starts.every((start) =>
      fold(label)
        .split(' ')
        .some((word) => word.startsWith(start)),
    ),
  );
  const guess =
    near.length > 0 && near.length < 5
      ? `Did you mean ${listed(
          near.map(({ label }) => label),
          'or',
        )}? `
      : '';
  throw new UserError(
    `${profile.name} has no field called "${name}".`,
    `${guess}"fieldwise profile show" lists the fields.`,
  );
}

export function fieldsMeaning(profile: Profile, meaning: Meaning): Field[] {
  return profile.fields.filter((field) => field.meaning === meaning);
}

export function inAskingOrder(profile: Profile): Field[] {
  const first = profile.order.flatMap((id) => fieldById(profile, id) ?? []);
  return [...new Set([...first, ...profile.fields])];
}

/** The field that names a record in lists. */
export function titleField(profile: Profile): Field | undefined {
  return fieldsMeaning(profile, 'title')[0] ?? profile.fields[0];
}

export function titleOf(profile: Profile, fields: Fields): string | undefined {
  return fields[titleField(profile)?.id ?? '']?.[0];
}

/** The profile that describes records of one kind. */
export function profileOfKind(profile: Profile, kind: string = ITEM_KIND): Profile {
  if (kind === ITEM_KIND) return profile;
  const companion = Object.hasOwn(profile.companions, kind) ? profile.companions[kind] : undefined;
  if (companion) return companion;

  throw new UserError(`${profile.name} has no "${kind}" records.`, `Use ${listed(kindsOf(profile), 'or')}.`);
}

export function kindsOf(profile: Profile): string[] {
  return [ITEM_KIND, ...Object.keys(profile.companions)];
}
