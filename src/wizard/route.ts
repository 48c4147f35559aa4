/** Which questions a record gets. */
import { fieldById, fieldsMeaning, inAskingOrder } from '../profile/fields.ts';
import type { Field, Fields, Profile } from '../profile/types.ts';

export interface RouteOptions {
  /** What every record starts with. An empty list marks a default that the person chose not to give. */
  defaults: Fields;
  hostSupplied?: readonly string[];
  /** Only what is required. */
  quick?: boolean;
}

export function routeFor(profile: Profile, { defaults, hostSupplied = [], quick }: RouteOptions): string[] {
  const open = inAskingOrder(profile).filter(
    (field) => isAskable(field) && !defaults[field.id]?.length && !hostSupplied.includes(field.id),
  );
  // A group needs one answer: its first usual question stands for it.
  const forGroups = profile.groups
    .filter((group) => group.fields.every((id) => !defaults[id]?.length))
    .map((group) => open.filter(({ id }) => group.fields.includes(id)))
    .map((members) => members.find(({ ask }) => ask === 'item') ?? members[0]);
  const isUsual = (field: Field): boolean =>
    field.ask === 'item' || (field.ask === 'once' && field.obligation !== 'optional' && !(field.id in defaults));
  return open
    .filter((field) => field.obligation === 'required' || forGroups.includes(field) || (!quick && isUsual(field)))
    .map(({ id }) => id);
}

/** The questions whose answers are the same for every item. */
export function setUpRoute(profile: Profile): string[] {
  return inAskingOrder(profile)
    .filter(({ ask }) => ask === 'once')
    .map(({ id }) => id);
}

/** Nobody need be asked for an estimate of a date that they have just given. */
export function isMoot(fieldId: string, fields: Fields, profile: Profile): boolean {
  const isEstimate = fieldById(profile, fieldId)?.meaning === 'approximate-date';
  return isEstimate && !(fieldId in fields) && fieldsMeaning(profile, 'date').some(({ id }) => id in fields);
}

function isAskable(field: Field): boolean {
  return field.ask !== 'never' && field.obligation !== 'leave-blank';
}
