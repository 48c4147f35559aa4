import { describe, expect, it } from 'vitest';
import { fold } from '../../src/support/text.ts';
import { lacksShared } from '../support/needs.ts';
import { between, guidelineText, openGuideline, tablesIn } from './guideline-helpers.ts';

const { profile, field, terms, faults, findings, outcomes, choices } = await openGuideline('scdl');
const labels = (list: string) => terms(list).map(({ label }) => label);

describe('scdl', () => {
  it('lists the 46 counties', () => expect(new Set(labels('scdl-counties')).size).toBe(46));

  it.each([
    ['Geographic Information', 'Myrtle Beach, SC', 'Myrtle Beach, Horry County, South Carolina, United States'],
    ['S.C. County', 'mccormick county', 'McCormick County (S.C.)'],
    ['Media Type', 'yearbooks', 'School yearbooks'],
    ['Media Type', 'color photographs', 'Color photographs'],
    ['Time Period', 'WWII', 'World War II (1939-1945)'],
    ['Time Period', 'Renaissance Europe (1300-1600)', 'Renaissance Europe (1300 – 1600)'],
    ['Approximate Date', 'abt 1935', 'circa 1935'],
    ['Format', 'jpg', 'image/jpeg'],
  ])('rewrites %s "%s"', (label, typed, value) => expect(outcomes(label, typed)).toContain(value));

  it.each([
    ['Geographic Information', '57 Meeting Street, Charleston, Charleston County, South Carolina, United States', {}],
    ['Approximate Date', 'circa 1920', { Date: '1921' }],
    ['Contributor Name', 'Pell, Ann', { 'Creator Name': 'Pell, Ann' }],
    ['Language', '', { Type: 'Text' }],
    ['Date', 'unknown', {}],
    ['S.C. County', 'Cuyahoga County (S.C.)', {}],
    ['Contributing Institution', 'Pell Family Museum', {}],
    ['Website', 'our home page', {}],
  ])('flags %s "%s"', (label, typed, others) => expect(faults(label, typed, others)).not.toEqual([]));

  it('does not ask a photograph for its language', () => {
    expect(faults('Language', '', { Type: 'Still Image' })).toEqual([]);
  });

  it('offers to move a date to the right one of the two fields', () => {
    expect(findings('Date', 'c. 1763')[0].fixes[0].changes.approximate_date).toEqual(['circa 1763']);
    expect(findings('Approximate Date', '1763-07-23')[0].fixes[0].changes.date).toEqual(['1763-07-23']);
  });

  it('offers the period and county that go with the date and place', () => {
    expect(choices('Time Period', '', { Date: '1942-05' })[0]).toBe('World War II (1939-1945)');
    const place = { 'Geographic Information': 'Myrtle Beach, Horry County, South Carolina, United States' };
    expect(choices('S.C. County', '', place)[0]).toBe('Horry County (S.C.)');
  });

  it.each([
    ['Type', { photo: 'Still Image', letter: 'Text', tape: 'Sound', chair: 'Physical Object' }],
    [
      'Media Type',
      { photo: 'Photographs', letter: 'Correspondence', tape: 'Sound recordings', 'sheet music': 'Sheet music' },
    ],
    [
      'Media Type',
      { ledger: 'Journals', magazine: 'Periodicals', blueprint: 'Architectural drawings', interview: 'Oral histories' },
    ],
    ['Time Period', { 'civil war': 'U.S. Civil War (1861-1865)', 'new deal': 'Great Depression (1930-1938)' }],
    ['S.C. County', { columbia: 'Richland County (S.C.)' }],
  ])('leads from everyday words to the terms of %s', (label, meant) => {
    for (const [word, term] of Object.entries(meant)) expect.soft(choices(label, word)[0], word).toBe(term);
  });
});

describe.skipIf(lacksShared())('scdl beside its guideline', () => {
  const text = () => guidelineText('scdl');
  const body = (start: string, end: string) => between(text(), start, end).split('\n').filter(Boolean);

  it('has its fields in order, with their obligations and both mappings', () => {
    const tables = tablesIn(text(), 'Element Name');
    expect(profile.fields.map(({ label }) => label)).toEqual(tables.map((table) => table.Label));
    const mapped = (cell: string) => (cell === 'Do not map' ? undefined : cell.replace(/ \(.*| /, ''));
    for (const table of tables) {
      const { obligation, repeatable, map, label } = field(table['Element Name']);
      expect(label).toBe(table.Label);
      expect(obligation, label).toBe(table['Required?'].toLowerCase().replace(' (when available)', '-if-applicable'));
      expect(repeatable, label).toBe(table['Repeatable?'] === 'Yes');
      expect(map.dc && `dc:${map.dc}`, label).toBe(mapped(table['DC mapping']));
      expect(map.qdc, label).toBe(mapped(table['QDC Mapping']));
    }
  });

  it('has its term lists', () => {
    expect(labels('scdl-institutions')).toEqual([...new Set(body('Contributing Institution Field\n', 'Appendix B'))]);
    const media = body('Term\tDefinition', 'Appendix C').map((row) => row.split('\t')[0]);
    expect(labels('scdl-media-types')).toEqual(media.filter(Boolean));
    const periods = between(text(), 'list-style-type: none">', '<p>').match(/[^)]+\)/g);
    expect(labels('scdl-time-periods').map(fold)).toEqual(periods?.map(fold));
  });

  it('accepts every printed example', () => {
    // These cells run several examples together.
    const breaks: Record<string, RegExp> = {
      'Contributor Name': /(?<=\)) /,
      Extent: /(?<=cm) /,
      'Media Type': / (?=[A-Z])/,
      Title: /(?<=1984) /,
      ...Object.fromEntries(['Date', 'Date Digital', 'Language', 'Resource Identifier'].map((label) => [label, / /])),
    };
    const cells = [...text().matchAll(/^Label\t(.*)\n[\s\S]*?^Example.*?\t(.*)/gm)];
    expect(cells).toHaveLength(profile.fields.length);
    for (const [, label, cell] of cells) {
      const values = cell.replace(/<i>.*?<\/i>|<p>/g, '').split(breaks[label] ?? '</p>');
      for (const value of values.filter(Boolean)) expect.soft(faults(label, value), value).toEqual([]);
    }
  });

  it("tells Appendix C's right statements from its wrong ones", () => {
    const found = (pattern: RegExp) => [...text().matchAll(pattern)].map(([, statement]) => statement);
    const right = found(/(?:\*Correct usage:\*\* "|should read: "|^Rights Statement: )([^"\n]+)/gm);
    const wrong = found(/Incorrect usage:\*\* "([^"]+)/g);
    expect(right.map((statement) => faults('Rights', statement))).toEqual(Array(10).fill([]));
    expect(wrong.map((statement) => faults('Rights', statement).length > 0)).toEqual([true, true]);
  });
});
