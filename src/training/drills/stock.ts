/** Invented people, things and wording that questions are made from. */
import { inAskingOrder } from '../../profile/fields.ts';
import type { Field, Meaning, Profile, Rule, RuleOfKind } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import type { Random } from '../random.ts';

const list = (text: string): string[] => text.split(', ');

const FORENAMES = list('Ada, Walter, Mabel, Samuel, Clara, Oscar, Ruth, Henry, Rosa, Peter, Edith, Louis, Nora, Hugh');
const SURNAMES = list('Pell, Okafor, Lindqvist, Marchetti, Novak, Whitlock, Ferreira, Dunleavy, Tanaka, Kessler');
export const PAPERS = list('letter, receipt, diary page, concert program, telegram, school report, handbill');
export const PICTURES = list('photograph, postcard, snapshot, lantern slide, pencil sketch');
export const SCENES = list(
  'Harvest supper, Old stone bridge, Morning milk train, Flooded mill yard, County fair parade, Last ferry crossing, ' +
    'Village band, New fire engine, Winter road crew, Schoolhouse picnic, Ice harvest, Corner grocery',
);

export function person(random: Random): { forename: string; surname: string; name: string } {
  const [forename, surname] = [random.pick(FORENAMES), random.pick(SURNAMES)];
  return { forename, surname, name: `${forename} ${surname}` };
}

export function organization(random: Random): string {
  const kinds = list('Lumber Company, Historical Society, Public Library, Garden Club, Savings Bank');
  return `${random.pick(list('Maple Falls, Stony Ford, Elk Hollow, Cedar Bend, Millbrook Valley'))} ${random.pick(kinds)}`;
}

/** The fields that a person fills in, the usual questions first. */
export function askedFields(profile: Profile): Field[] {
  const asked = inAskingOrder(profile).filter(({ ask, obligation }) => ask !== 'never' && obligation !== 'leave-blank');
  return asked.sort((a, b) => Number(a.ask === 'more') - Number(b.ask === 'more'));
}

export function firstMeaning(profile: Profile, meaning: Meaning): Field | undefined {
  return askedFields(profile).find((field) => field.meaning === meaning);
}

export function withRule<Kind extends Rule['kind']>(
  profile: Profile,
  kind: Kind,
): { field: Field; style: RuleOfKind<Kind> }[] {
  return askedFields(profile).flatMap((field) => {
    const style = ruleOf(field, kind);
    return style ? [{ field, style }] : [];
  });
}
