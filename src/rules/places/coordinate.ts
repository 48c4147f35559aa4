/** The `coordinate` kind of rule. */
import { fieldsMeaning } from '../../profile/fields.ts';
import type { RuleOfKind } from '../../profile/types.ts';
import type { Offer, RuleKind, RuleScope, Verdict } from '../types.ts';
import { faultOf, readDegrees, readPair } from './degrees.ts';
import { readPlace } from './read.ts';

type Options = RuleOfKind<'coordinate'>;

const SIDES = { latitude: 'south', longitude: 'west' };
const SAMPLES = { latitude: '42.81424', longitude: '-73.93957' };

function isInAState({ profile, fields }: RuleScope): boolean {
  const places = fieldsMeaning(profile, 'place').flatMap(({ id }) => fields[id] ?? []);
  return places.length > 0 && places.every((place) => readPlace(place, ', ').state);
}

function hints(text: string, { axis, decimals }: Options, scope: RuleScope): Verdict[] {
  const places = text.split('.')[1]?.length ?? 0;
  const verdicts: Verdict[] = [];
  if (places !== decimals) {
    const offers = places > decimals ? [{ values: [Number(text).toFixed(decimals)] }] : [];
    const message = `${decimals} decimal places are ${places > decimals ? 'enough' : 'best, if you know them'}.`;
    verdicts.push({ rule: 'coordinate-decimals', severity: 'hint', message, offers });
  }
  if (axis === 'longitude' && Number(text) > 0 && isInAState(scope)) {
    const message = 'The United States lies west of Greenwich, so its longitudes start with a minus sign.';
    verdicts.push({ rule: 'coordinate-sign', severity: 'hint', message, offers: [{ values: [`-${text}`] }] });
  }
  return verdicts;
}

export const coordinateRule: RuleKind<Options> = {
  checkValue(value: string, options: Options, scope: RuleScope): Verdict[] {
    const { axis, decimals } = options;
    const alone = readDegrees(value, decimals);
    const pair = alone ? undefined : readPair(value, decimals);
    const degrees = alone ?? pair?.[axis];
    if (!degrees) {
      return [
        {
          rule: 'coordinate-unreadable',
          severity: 'error',
          message: `A ${axis} is a number, such as ${SAMPLES[axis]}.`,
        },
      ];
    }
    const fault = faultOf(degrees, axis);
    if (fault) return [{ rule: 'coordinate-impossible', severity: 'error', message: fault }];
    if (degrees.text === value) return hints(value, options, scope);
    const otherAxis = axis === 'latitude' ? 'longitude' : 'latitude';
    const [other] = fieldsMeaning(scope.profile, otherAxis);
    const offer: Offer = { values: [degrees.text] };
    if (pair && other && !faultOf(pair[otherAxis], otherAxis)) {
      offer.alsoSet = { [other.id]: [pair[otherAxis].text] };
      offer.label = `${degrees.text} here, and ${pair[otherAxis].text} in ${other.label}`;
    }
    const message = alone
      ? `A ${axis} is written as one decimal number, with a minus sign for ${SIDES[axis]}.`
      : `This is both coordinates. Only the ${axis} goes here.`;
    return [{ rule: 'coordinate-form', severity: 'warning', message, certain: Boolean(alone), offers: [offer] }];
  },

  describe({ axis, decimals }: Options): string[] {
    return [
      `Written in decimal degrees to ${decimals} places, with a minus sign for ${SIDES[axis]}. Degrees, minutes and seconds are converted.`,
    ];
  },
};
