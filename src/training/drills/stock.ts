/** Invented people, things and wording that questions are made from. */
import { inAskingOrder } from '../../profile/fields.ts';
import type { Field, Meaning, Profile, Rule, RuleOfKind } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import type { Random } from '../random.ts';

const list = (text: string): string[] => text.split(', ');

const FORENAMES = list(
  'Ada, Walter, Mabel, Samuel, Clara, Oscar, Ruth, Henry, Rosa, Peter, Edith, Louis, Nora, Hugh, Irene, Felix, Vera, Amos, Lucia, Emil',
);
const SURNAMES = list(
  'Pell, Okafor, Lindqvist, Marchetti, Novak, Whitlock, Ferreira, Dunleavy, Tanaka, Kessler, Brandt, Ocampo, Haddad, Thibault',
);
export const PAPERS: string[] = list('letter, receipt, diary page, concert program, telegram, school report, handbill');
export const PICTURES: string[] = list('photograph, postcard, snapshot, lantern slide, pencil sketch');

/** What a picture shows, in words that give away neither its title nor its subject. TGM and LCSH share each subject. */
export const SCENES: Record<'seen' | 'title' | 'subject', string>[] = (
  [
    ['a wagon crossing a creek inside a roofed wooden span', 'Wagon on a covered bridge', 'Covered bridges'],
    ['a tall white tower whose lamp warns ships off the rocks', 'Lighthouse on the rocks', 'Lighthouses'],
    ['people rowing past shop windows after the river rose', 'Boats in a flooded street', 'Floods'],
    ['a big shed where logs are cut into boards', 'Sawmill at work', 'Sawmills'],
    ['travelers with trunks waiting on a platform for the train', 'Crowd at the depot', 'Railroad stations'],
    ['a round farm building for hay and cattle', 'Round barn', 'Barns'],
    ['a flat boat that carries cars from bank to bank', 'Ferry in midstream', 'Ferries'],
    ['children eating their lunch on blankets in a meadow', 'Picnic in a meadow', 'Picnics'],
    ['a shiny truck with ladders, hoses and a bell', 'Polished fire engine', 'Fire engines'],
    ['a man hammering a red-hot horseshoe', 'Blacksmith at his anvil', 'Blacksmiths'],
    ['a tower whose turning sails grind corn', 'Windmill on a hill', 'Windmills'],
    ['a bride and groom leaving a church', 'Country wedding', 'Weddings'],
    ['rows of apple trees in bloom', 'Orchard in spring', 'Orchards'],
    ['mules towing a barge along a dug waterway', 'Mules on the towpath', 'Canals'],
    ['a batter, a catcher and an umpire at home plate', 'Baseball game', 'Baseball'],
    ['a funnel cloud touching down behind a farm', 'Tornado over a farm', 'Tornadoes'],
    ['a river vessel with a paddle wheel and two smokestacks', 'Paddle steamer at the landing', 'Steamboats'],
    ['rows of headstones behind an iron fence', 'Village burying ground', 'Cemeteries'],
    ['a farmer and two horses turning the soil in furrows', 'Spring plowing', 'Plowing'],
    ['a room where men wait for a shave and a haircut', 'Busy barbershop', 'Barbershops'],
    ['a shop with loaves coming out of the oven', 'Bread fresh from the oven', 'Bakeries'],
    ['a concrete wall that holds back a lake', 'Dam from below', 'Dams'],
  ] as const
).map(([seen, title, subject]) => ({ seen, title, subject }));

export function person(random: Random): { forename: string; surname: string; name: string } {
  const [forename, surname] = [random.pick(FORENAMES), random.pick(SURNAMES)];
  return { forename, surname, name: `${forename} ${surname}` };
}

export function organization(random: Random): string {
  const kinds = list('Lumber Company, Historical Society, Public Library, Garden Club, Savings Bank');
  return `${random.pick(list('Maple Falls, Stony Ford, Elk Hollow, Cedar Bend, Millbrook Valley'))} ${random.pick(kinds)}`;
}

/** As a rights statement gives it. */
export function organizationWithAddress(random: Random): { name: string; withAddress: string } {
  const name = organization(random);
  const town = name.split(' ').slice(0, 2).join(' ');
  return { name, withAddress: `${name}, ${town}, ${random.pick(list('IA, ME, OH, OR'))}` };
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
