import { beforeAll, describe, expect, it } from 'vitest';
import { readDate } from '../../../src/rules/dates/read.ts';
import { fold } from '../../../src/support/text.ts';
import { lacksShared } from '../../support/needs.ts';
import { realValues } from './real-records.ts';
import { judge, today } from './support.ts';

const two = (number) => String(number).padStart(2, '0');

/** What a date must become with "?" for doubt and "-" for spans, worked out without the reader. */
function oracle(text) {
  if (!/\d/.test(text)) return 'unknown';
  const mark = /\b(?:ca?\.|circa|cia|approx)|\d{4}s?\?/i.test(text) ? '?' : '';
  const decade = /\b(\d{3})(?:0s|[_?])/.exec(text);
  if (decade) return `${decade[1]}0${mark}-${decade[1]}9${mark}`;
  const years = text.match(/\d{4}/g);
  if (years.length > 1)
    return years[0] === years.at(-1) ? years[0] + mark : `${years[0]}${mark}-${years.at(-1)}${mark}`;
  const [, month, day] = /\d{4}-(\d\d?)(?:-(\d\d?))?/.exec(text) ?? /(\d+)\/(\d+)\/\d{4}/.exec(text) ?? [];
  if (month > 12) return `${years[0]}${mark}-${years[0].slice(0, 2)}${month}${mark}`;
  const named = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i.exec(text);
  const parts = named ? [new Date(`${named[0]} 1, 2000`).getMonth() + 1, /\b\d\d?\b/.exec(text)?.[0]] : [month, day];
  return [years[0], ...parts.filter(Boolean).map(two)].join('-') + mark;
}

describe.skipIf(lacksShared())('real records', () => {
  let real = { dates: [], names: [], places: [] };
  beforeAll(async () => {
    real = await realValues();
  }, 120_000);

  it('reads at least 99% of the dates of original items', () => {
    const kinds = real.dates.map((date) => readDate(date, today));
    const read = kinds.filter(({ kind }) => ['date', 'none', 'several', 'open'].includes(kind));
    expect(real.dates).toHaveLength(4921);
    expect(read.length / real.dates.length).toBeGreaterThanOrEqual(0.99);
  });

  it('gives none of them a wrong value without asking', () => {
    const unasked = [...new Set(real.dates)]
      .map((typed) => ({ typed, written: judge('nyheritage', 'Date of Original', typed).written }))
      .filter(({ written }) => judge('nyheritage', 'Date of Original', written).faults.length === 0);
    expect(unasked.length).toBeGreaterThan(700);
    expect(unasked.filter(({ typed, written }) => written !== oracle(typed))).toEqual([]);
  });

  it.each([
    ['nyheritage', 'Creator'],
    ['bigsky', 'Creator'],
  ])('never drops or reorders a word of a name unasked in %s', (profile, field) => {
    const changed = real.names.filter((name) => fold(judge(profile, field, name).written) !== fold(name));
    expect(real.names.length).toBeGreaterThan(800);
    expect(
      changed.filter((name) => !/^\W*unknown\W*$/i.test(name) && !/(?:engravers|and engraver)$/.test(name)),
    ).toEqual([]);
  });

  it('keeps the name of every place, and rewrites none twice', () => {
    for (const place of real.places.filter((each) => !/^unknown$/i.test(each))) {
      const { written } = judge('nyheritage', 'Location', place);
      const names = fold(place.replace(/\(.*\)|United States|D\.C\./g, '')).split(' ');
      if (written !== place)
        expect(fold(written).split(' '), place).toEqual(expect.arrayContaining(names.filter(Boolean)));
      expect(judge('nyheritage', 'Location', written).written).toBe(written);
    }
  });
});
