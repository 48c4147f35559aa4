import { describe, expect, it } from 'vitest';
import { findField } from '../../../src/profile/fields.ts';
import { choicesFor } from '../../../src/rules/choices.ts';
import { settleField } from '../../../src/rules/engine.ts';
import { listVocabulary } from '../../../src/vocabulary/list-vocabulary.ts';
import { under } from '../setup.ts';
import { contextOf, judge } from './support.ts';

function choices(profile, name, typed, fields = {}) {
  const context = contextOf(profile);
  return choicesFor(findField(context.profile, name), typed, fields, context).items.map(({ values }) => values[0]);
}

describe('places', () => {
  it.each([
    ['nyheritage', 'Location', 'Fonda, NY', 'Fonda - Montgomery County - New York'],
    ['nyheritage', 'Location', 'fonda n.y.', 'Fonda - Montgomery County - New York'],
    ['nyheritage', 'Location', 'Fonda, Montgomery, New York, USA', 'Fonda - Montgomery County - New York'],
    ['nyheritage', 'Location', 'St. Johnsville, NY', 'St. Johnsville - Montgomery County - New York'],
    ['nyheritage', 'Location', 'Mexico, NY', 'Mexico - Oswego County - New York'],
    ['nyheritage', 'Location', 'United States--Tennessee--Knoxville', 'Knoxville - Knox County - Tennessee'],
    ['nyheritage', 'Location', 'United States--Washington, D.C.', 'Washington - District of Columbia'],
    ['nyheritage', 'Location', 'Egypt--Sinai, Mount', 'Sinai, Mount - Egypt'],
    ['nyheritage', 'Location', 'paris, france', 'Paris - France'],
    ['nyheritage', 'Location', 'France--Paris', 'Paris - France'],
    ['nyheritage', 'Location', 'Hudson River, New York', 'Hudson River - New York'],
    [
      'wabash',
      'Coverage',
      'Brazil, IN, 1925-01-02',
      'United States -- Indiana -- Clay County -- Brazil -- January 2, 1925',
    ],
    [
      'wabash',
      'Coverage',
      'Fairview Park, Ind., abt 1940',
      'United States -- Indiana -- Vermillion County -- Fairview Park -- [ca. 1940]',
    ],
    ['scdl', 'Geographic Information', 'Columbia, SC', 'Columbia, Richland County, South Carolina, United States'],
    ['scdl', 'Geographic Information', '34.6767 N, 82.83653 W', '34.6767, -82.83653'],
    ['scdl', 'S.C. County', 'richland', 'Richland County (S.C.)'],
    ['scdl', 'S.C. County', 'Horry Co., SC', 'Horry County (S.C.)'],
    ['bigsky', 'Geographic Coverage', 'billings mt', 'Billings, Montana'],
    ['nyheritage', 'Longitude', '73.93957 W', '-73.93957'],
    ['nyheritage', 'Latitude', `42°48'51"N`, '42.81417'],
    ['nyheritage', 'Latitude', 'S 0 30', '-0.50000'],
    ['nyheritage', 'Latitude', '42,81424', '42.81424'],
  ])('%s %s: %s becomes %s', (profile, field, typed, written) => {
    expect(judge(profile, field, typed).written).toBe(written);
  });

  it.each([
    [
      'nyheritage',
      'Location',
      [
        'Johnstown - Montgomery County - New York',
        'Lake George - New York',
        'New York',
        'Utica (N.Y.)',
        'Atlantic Ocean',
        'Tbilisi - Georgia',
        'Nowhere - Fulton County - New York',
      ],
    ],
    [
      'wabash',
      'Coverage',
      [
        'United States -- Indiana -- Vigo County -- Terre Haute -- 18--?',
        'United States -- Indiana -- October 1897',
        'France -- Paris -- 1972',
      ],
    ],
    [
      'scdl',
      'Geographic Information',
      ['34.6767, -82.83653', 'Myrtle Beach, Horry County, South Carolina, United States, 33.68906, -78.88669'],
    ],
    [
      'bigsky',
      'Geographic Coverage',
      [
        'United States',
        'Montana',
        'Yellowstone County, Montana',
        'Western Montana',
        'Lake Michigan',
        'Billings, Yellowstone County, Montana',
      ],
    ],
  ])('%s %s accepts %j', (profile, field, values) => {
    for (const value of values)
      expect(judge(profile, field, value), value).toMatchObject({ faults: [], written: value });
  });

  it.each(['fonda', 'Copenhagen', 'Perth, WA', 'Troy Hill, NY'])('never guesses where %s is', (typed) => {
    expect(judge('nyheritage', 'Location', typed).written).toBe(typed);
  });

  it("gives a choice of namesakes, the home state's first", () => {
    expect(judge('nyheritage', 'Location', 'fonda').offered).toEqual([
      'Fonda - Montgomery County - New York',
      'Fonda - Pocahontas County - Iowa',
    ]);
    expect(choices('bigsky', 'Geographic Coverage', 'sidn')[0]).toBe('Sidney, Montana');
    expect(choices('nyheritage', 'Location', 'fonda, io')).toEqual(['Fonda - Pocahontas County - Iowa']);
  });

  it("ends a place with the item's date, where the guideline does", () => {
    const dated = { date_original: ['1925-01-02'] };
    const whole = 'United States -- Indiana -- Clay County -- Brazil -- January 2, 1925';
    expect(choices('wabash', 'Coverage', 'braz', dated)[0]).toBe(whole);
    expect(judge('wabash', 'Coverage', 'Brazil', dated).offered[0]).toBe(whole);
    expect(judge('wabash', 'Coverage', 'United States -- Indiana -- February 30, 1925').faults).toEqual([
      'error date-impossible',
    ]);
  });

  it('offers the county of a town', () => {
    expect(judge('scdl', 'S.C. County', 'Myrtle Beach')).toMatchObject({
      written: 'Myrtle Beach',
      offered: expect.arrayContaining(['Horry County (S.C.)']),
    });
    expect(choices('scdl', 'S.C. County', 'myrtle')).toContain('Horry County (S.C.)');
    expect(judge('scdl', 'S.C. County', [], { geographic_information: ['Clemson, SC'] }).offered).toEqual([
      'Pickens County (S.C.)',
    ]);
  });

  it('refuses a county that is not listed, and offers the nearest', () => {
    expect(judge('scdl', 'S.C. County', 'Richlnd')).toMatchObject({
      faults: ['error county-unknown'],
      offered: ['Richland County (S.C.)'],
    });
    expect(judge('scdl', 'S.C. County', 'Union County (N.C.)')).toMatchObject({
      faults: ['error county-unknown'],
      offered: [],
    });
    expect(choices('scdl', 'S.C. County', '')).toHaveLength(46);
    expect(choices('scdl', 'S.C. County', 'Richland')[0]).toBe('Richland County (S.C.)');
    expect(choices('scdl', 'S.C. County', 'Columbia')[0]).toBe('Richland County (S.C.)');
  });

  it('finds places in an added GNIS list', () => {
    const { library, ...context } = contextOf('nyheritage');
    const gnis = listVocabulary('gnis', {
      title: 'GNIS',
      terms: ['Stone Arabia', 'Schoharie Creek'].map((label) => ({
        label,
        broader: ['Montgomery County', 'New York'],
      })),
    });
    const withGnis = { ...context, library: { get: (name) => (name === 'gnis' ? gnis : library.get(name)) } };
    const field = findField(context.profile, 'Location');
    const { fields } = settleField(field, { [field.id]: ['Stone Arabia, NY', 'Schoharie Creek - New York'] }, withGnis);
    expect(fields[field.id]).toEqual(['Stone Arabia - Montgomery County - New York', 'Schoharie Creek - New York']);
  });

  it.each(['142.81424', '73.9 W', '42 61 10 N', '-42.8 N', 'upstate'])('refuses %s as a latitude', (typed) => {
    expect(judge('nyheritage', 'Latitude', typed, { longitude: ['-73.93957'] }).faults).toEqual([
      expect.stringMatching(/^error coordinate/),
    ]);
  });

  it('shares a pasted pair between the two fields', () => {
    expect(judge('nyheritage', 'Latitude', '42.81424, -73.93957').fixes[0].changes).toEqual({
      latitude: ['42.81424'],
      longitude: ['-73.93957'],
    });
  });
});

it('a Canadian province is not taken for a town', () => {
  expect(under({ kind: 'place' }, 'Lethbridge, Alberta')).toEqual(['Lethbridge, Alberta']);
});

it('coordinates that are typed first move to the end', () => {
  expect(under({ kind: 'place', coordinates: true }, '45.78329, -108.50069, Billings, Montana')).toEqual([
    'Billings, Montana, 45.78329, -108.50069',
  ]);
});
