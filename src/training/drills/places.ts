import type { RuleOfKind } from '../../profile/types.ts';
import { ruleOf } from '../../rules/options.ts';
import { type Entry, placesStarting, type Region } from '../../rules/places/gazetteer.ts';
import { placeOf, wantsCounty, writePlace } from '../../rules/places/write.ts';
import type { RuleContext } from '../../rules/types.ts';
import { listed } from '../../support/text.ts';
import type { Random } from '../random.ts';
import { type Pattern, written } from './cases.ts';
import { firstMeaning, PICTURES, withRule } from './stock.ts';

const LARGEST = 3;

/** One of the larger towns, in the guideline's own state if it has one. */
function town(region: Region, random: Random, { library }: RuleContext): Entry | undefined {
  const towns = placesStarting(random.pick([...'bcdfghlmnprsw']) + random.pick([...'aeio']), region, library).filter(
    ({ town, county, state, mayBeFeature }) =>
      town && county && !mayBeFeature && (!region.homeState || state.name === region.homeState),
  );
  return towns.length > 0 ? random.pick(towns.sort((a, b) => b.size - a.size).slice(0, LARGEST)) : undefined;
}

function formRule({ parts, separator, dateFrom }: RuleOfKind<'place'>): string {
  return `Give the ${listed([...parts, ...(dateFrom ? ['date'] : [])])}, in that order, with "${separator}" between them.`;
}

export function placePatterns(context: RuleContext): Pattern[] {
  const { profile } = context;
  const field = withRule(profile, 'place')[0]?.field ?? firstMeaning(profile, 'place');
  const style = field && ruleOf(field, 'place');
  const [counties] = withRule(profile, 'county');
  return [
    {
      id: 'town',
      label: 'Writing a place',
      forms: ['write', 'write', 'choose', 'find'],
      make(random) {
        const entry = style && town(style, random, context);
        if (!entry) return undefined;
        const { town: name, county, state } = entry;
        const year = style.dateFrom ? [String(random.between(1895, 1955))] : [];
        const when = year.map((text) => `, in ${text}`).join('');
        const parts = [name, county, state.name];
        return {
          field,
          situation: `A ${random.pick(PICTURES)} shows a street in ${name}, which is in ${county}, ${state.name}${when}.`,
          right: [writePlace(placeOf(entry, wantsCounty(style)), style), ...year].join(style.separator),
          wrong: [`${name}, ${state.code}`, parts.join(', '), parts.join(' - '), parts.toReversed().join(' -- ')],
          rule: formRule(style),
          brief: `${name}${when}`,
        };
      },
    },
    {
      id: 'shown',
      label: 'The place shown, not the place held',
      forms: ['decide'],
      make(random) {
        const names = Array.from({ length: 3 }, () => town(style ?? {}, random, context)?.town ?? []).flat();
        const [right = '', printed = '', kept = ''] = names;
        if (!field || new Set(names).size < 3) return undefined;
        return {
          field,
          situation: `A library in ${kept} has a postcard of the depot at ${right}. It was printed in ${printed}.`,
          ask: 'Which town does its record give as the place?',
          right,
          wrong: [
            { text: printed, note: `It was only printed in ${printed}.` },
            { text: kept, note: `It is only kept in ${kept}.` },
            'All three',
          ],
          rule: 'Give the place that the item shows or is about.',
        };
      },
    },
    {
      id: 'county',
      label: 'Writing a county',
      forms: ['write', 'choose'],
      make(random) {
        if (!counties) return undefined;
        const entry = town({ homeState: counties.style.state }, random, context);
        const found = entry?.county && written(entry.county, counties.field, context);
        if (!entry?.county || !found) return undefined;
        return {
          ...found,
          situation: `A map shows farms in ${entry.county}.`,
          wrong: [entry.county, `${entry.county}, ${entry.state.code}`, entry.county.replace(/ \S+$/, ' Co.')],
          rule: 'A county is written exactly as the list has it.',
          brief: entry.county,
        };
      },
    },
  ];
}
