import { describe, expect, it } from 'vitest';
import { dateInWords, datesIn } from '../../../src/rules/dates/calendar.ts';
import { yearsInLabel } from '../../../src/rules/dates/periods.ts';
import { readDate } from '../../../src/rules/dates/read.ts';
import { searchDates, yearsOf } from '../../../src/rules/dates/search.ts';
import { judge, today } from './support.ts';

describe('reading', () => {
  it.each([
    ['Sept. 3rd, 1917', 'date', 'September 3, 1917'],
    ['the 4th of July 1920', 'date', 'July 4, 1920'],
    ['Monday, May 3, 1920', 'date', 'May 3, 1920'],
    ['23/10/1935', 'date', 'October 23, 1935'],
    ['5/5/1935', 'date', 'May 5, 1935'],
    ['2012-03-04T12:00:00Z', 'date', 'March 4, 2012'],
    ['1924 – 1930', 'date', '1924 to 1930'],
    ['14-15 March 1813', 'date', 'March 14, 1813 to March 15, 1813'],
    ['March-April 1920', 'date', 'March 1920 to April 1920'],
    ['1920-03-1921-04', 'date', 'March 1920 to April 1921'],
    ['1970-01/1971', 'date', 'January 1970 to 1971'],
    ['3/1920-4/1921', 'date', 'March 1920 to April 1921'],
    ['1910 to 11', 'date', '1910 to 1911'],
    ['1920s-1930s', 'date', '1920 to 1939'],
    ['nineteenth century', 'date', '1800 to 1899'],
    ['1920ish', 'date', 'about 1920'],
    ['©1920', 'date', 'copyright 1920'],
    ['3/4/22', 'unsure', 'March 4, 1922|April 3, 1922|March 4, 2022|April 3, 2022'],
    ['3/4/1922', 'unsure', 'March 4, 1922|April 3, 1922'],
    ['4-Mar-85', 'unsure', 'March 4, 1885|March 4, 1985'],
    ['c1896', 'unsure', 'about 1896|copyright 1896'],
    ['1886 or 1887', 'unsure', '1886 to 1887|1886|1887'],
    ['late 1960s', 'unsure', 'about 1966 to 1969|1960 to 1969'],
    ['Dec 28 - Jan 3, 1920', 'unsure', 'December 28, 1919 to January 3, 1920'],
    ['May 5', 'unsure', ''],
    ['pre-1912', 'open', '1912'],
    ['n.d.', 'none', ''],
    ['1900-02-29', 'impossible', ''],
    ['1917-15-09', 'impossible', 'September 15, 1917'],
    ['1915-1907', 'impossible', '1907 to 1915'],
    ['1892, balcony added 1897', 'unreadable', '1892|1897'],
    ['192', 'unreadable', ''],
    ['1500 BC', 'unreadable', ''],
  ])('%s is %s: %s', (text, kind, words) => {
    const reading = readDate(text, today);
    expect([reading.kind, datesIn(reading).map(dateInWords).join('|')]).toEqual([kind, words]);
  });

  it('gives years and search values only where they are sure', () => {
    expect(yearsOf('[ca. 1890s]', today)).toEqual({ first: 1890, last: 1899 });
    expect(yearsOf('C1920', today)).toEqual({ first: 1920, last: 1920 });
    expect(yearsOf('3/4/22', today)).toBeUndefined();
    expect(searchDates('1870?-1872?', today)).toEqual(['1870', '1871', '1872']);
    expect(searchDates('1917-09-15', today)).toEqual(['1917-09-15']);
    expect(searchDates('2020s', today).at(-1)).toBe('2025');
    expect(searchDates('unknown', today)).toEqual([]);
  });
});

describe('writing', () => {
  it.each([
    ['nyheritage', 'Date of Original', 'abt 1920', '1920?'],
    ['nyheritage', 'Date of Original', 'ca. 1912-13', '1912?-1913?'],
    ['nyheritage', 'Date of Original', '1920s', '1920-1929'],
    ['nyheritage', 'Date of Original', 'n.d.', 'unknown'],
    ['nyheritage', 'Hidden Date', '1934-1936', '1934; 1935; 1936'],
    ['wabash', 'Date Original', 'abt 1920', '[ca. 1920]'],
    ['wabash', 'Date Original', 'copyright 1920', 'C1920'],
    ['wabash', 'Date Original', 'nineteenth century', '19th century'],
    ['binghamton', 'Date Created', 'March 14-15, 1813', '1813-03-14 to 1813-03-15'],
    ['binghamton', 'Date Created', 'undated', ''],
    ['scdl', 'Approximate Date', 'ca. 1750-1765', 'circa 1750-1765'],
    ['bigsky', 'Date (unknown or estimated)', 'about 1920', 'Circa 1920'],
  ])('%s %s: %s becomes %s', (profile, field, typed, written) => {
    expect(judge(profile, field, typed).written).toBe(written);
  });

  it.each([
    '3/4/22',
    'c1896',
    '1886 or 1887',
    '©1920',
    'spring 1920',
    '1900s',
    'ca. 1910-11',
    'mixed',
    'before 1912',
    '1982-05-01 - 1982-10-31',
  ])('only offers a change to %s', (typed) => {
    const { written, offered, faults } = judge('nyheritage', 'Date of Original', typed);
    expect([written, offered.length > 0, faults.length]).toEqual([typed, true, 1]);
  });

  it.each([
    ['wabash', 'Date Original', ['[ca. 1940]', '18--?', 'C1920', '1907?', '1800s', '19th century']],
    [
      'bigsky',
      'Date (unknown or estimated)',
      ['Circa 1900', "1900's", '19th Century', '1896 ca', 'before 1912', 'early 1950s'],
    ],
    ['nyheritage', 'Date of Original', ['1910-11', '1870-1875?', '2000-02-29', '2025']],
    ['nyheritage-collection', 'Dates of Original', ['1785-1960, bulk 1916-1958', 'c.1870-1879', 'undated']],
    ['binghamton', 'Date Available', ['2040-01-01']],
  ])('%s %s accepts %j', (profile, field, values) => {
    for (const value of values) expect(judge(profile, field, value).faults, value).toEqual([]);
  });
});

describe('between fields', () => {
  it('offers to move a date to the field that can hold it, and back', () => {
    expect(judge('scdl', 'Date', 'c. 1763').fixes[0].changes).toEqual({ date: [], approximate_date: ['circa 1763'] });
    expect(judge('scdl', 'Approximate Date', 'May 1851').fixes[0].changes).toEqual({
      date: ['1851-05'],
      approximate_date: [],
    });
    expect(judge('bigsky', 'Date Original', '1900?')).toMatchObject({
      written: '1900?',
      faults: ['error date-wrong-field'],
    });
  });

  it('refuses the future, and offers the century before', () => {
    expect(judge('scdl', 'Date', '2025-06-15').faults).toEqual([]);
    expect(judge('scdl', 'Date', '2025-06-16').faults).toEqual(['error date-future']);
    expect(judge('scdl', 'Date', '2045-03-01').offered).toEqual(['1945-03-01']);
  });

  it('doubts a scan that is older than the item', () => {
    const original = { date: ['2004-07-01'] };
    expect(judge('scdl', 'Date Digital', '2004-06', original).faults).toEqual(['warning date-order']);
    expect(judge('scdl', 'Date Digital', '2004', original).faults).toEqual([]);
  });

  it('offers periods from the date', () => {
    expect(judge('scdl', 'Time Period', [], { date: ['1942-05'] }).offered).toEqual(['World War II (1939-1945)']);
    expect(judge('scdl', 'Time Period', '1999').offered).toContain('The Modern State (1970-present)');
    expect(yearsInLabel('Classic Antiquity (700BC -600AD)')).toEqual({ first: -700, last: 600 });
    expect(yearsInLabel('Medieval Europe (600 – 1300 AD)')).toEqual({ first: 600, last: 1300 });
  });
});
