import { describe, expect, it } from 'vitest';
import { findField } from '../../src/profile/fields.ts';
import { lacksShared } from '../support/needs.ts';
import { between, guidelineText, openGuideline, withoutTags } from './guideline-helpers.ts';

const { profile, field, faults, findings, written, outcomes, choices } = await openGuideline('binghamton');

describe('binghamton', () => {
  it('requires only a title', () => {
    expect(profile.fields.filter(({ obligation }) => obligation !== 'optional')).toEqual([field('Title')]);
  });

  it.each([
    ['Title', 'The Count of Mount Cristo', 'Count of Mount Cristo'],
    ['Creator', 'Dr. Mark Fein', 'Fein, Mark'],
    ['Creator', 'The Link Foundation', 'Link Foundation'],
    ['Table of Contents', 'Early settlers--Canal years', 'Early settlers -- Canal years'],
    ['Date Published', 'Nov 15, 1974', '1974-11-15'],
    ['Date Created', 'unknown', ''],
    ['Date Copyrighted', '©1985', '1985'],
    ['Collection', 'Max Reinhardt Collection: Promptbooks', 'Max Reinhardt Collection : Promptbooks'],
    ['Source', 'oclc: 182576223', 'OCLC: 182576223'],
  ])('rewrites %s "%s"', (label, typed, value) => expect(outcomes(label, typed)).toContain(value));

  it.each([
    ['Notes', 'Local note: Signed. Box: J-2'],
    ['Source', 'OCLC: 775100938. ALEPHBIN01: 2202828'],
    ['Source', 'https://example.org/report'],
    ['License', 'http://rightsstatements.org/vocab/InC/1.0/'],
    ['Rights', 'CC BY'],
    ['Contributor', 'Schultz, Charles (Illustrator)'],
    ['Date Created', '2090'],
    ['URI', 'report.pdf'],
  ])('flags %s "%s"', (label, typed) => expect(faults(label, typed)).not.toEqual([]));

  it('allows an embargo to end in the future', () => expect(faults('Date Available', '2090-01-01')).toEqual([]));

  it('leaves a semicolon in prose alone', () => {
    expect(written('Description', 'Torn at left; stained')).toBe('Torn at left; stained');
  });

  it('lets a person keep an essential article', () => {
    expect(findings('Title', 'The end').map(({ severity }) => severity)).not.toContain('error');
  });

  it.each([
    ['Material Type', { photo: 'Still Image', letter: 'Text', tape: 'Sound', chair: 'Physical Object' }],
    [
      'Rights',
      { 'public domain': expect.stringContaining('/NoC-US/'), "don't know": expect.stringMatching(/\/(CNE|UND)\//) },
    ],
  ])('leads from everyday words to the terms of %s', (label, meant) => {
    for (const [word, term] of Object.entries(meant)) expect.soft(choices(label, word)[0], word).toEqual(term);
  });
});

describe.skipIf(lacksShared())('binghamton beside its guideline', () => {
  const text = () => guidelineText('binghamton');
  const sections = () => [
    ...text().matchAll(/^(\d[\d.]* [A-Z].*)\n\nDC Tag(?:\(s\))?:\t(.*)\n([\s\S]*?)\[BACK TO TOP/gm),
  ];
  const fieldsOf = (heading: string) => profile.fields.filter(({ section }) => section?.split('; ')[0] === heading);

  it('has a field for every tag, in order', () => {
    const printed = sections().flatMap(([, , tags]) => tags.replace(' @', '@').split(' ').sort());
    const ours = sections().flatMap(([, heading]) =>
      fieldsOf(heading)
        .map(({ map: { rosetta } }) => `${rosetta?.tag}${rosetta?.xsiType ? `@xsi:type="${rosetta.xsiType}"` : ''}`)
        .sort(),
    );
    expect(ours).toEqual(printed);
    expect(sections().flatMap(([, heading]) => fieldsOf(heading))).toEqual(profile.fields);
  });

  it('has the printed labels and repeatability', () => {
    for (const [, heading, , table] of sections()) {
      const cell = (name: string) => table.match(new RegExp(`^(?:<i>)?${name}[^\t\n]*\t(.*)`, 'm'))?.[1];
      // Where the values slipped up a row, the last one is empty and Primo's label stands beside Rosetta's heading.
      const primo = cell('Repeatable') === '' && cell('Suggested')?.trim() === 'Yes' ? cell('Rosetta') : cell('Primo');
      for (const { map, repeatable, label } of fieldsOf(heading)) {
        expect(table, label).toContain(map.rosetta?.label);
        if (primo) expect(map.primo ?? 'N/A', label).toBe(primo);
        else expect(table, label).toContain(map.primo);
        expect(repeatable, label).toBe(!/\sNo$/m.test(table));
      }
    }
  });

  it('offers every subheading of Appendix 2', () => {
    const appendix = between(text().slice(text().lastIndexOf('Appendix 2')), 'by Field', 'BACK TO TOP');
    for (const block of appendix.split(/^(?=[A-Z]+$)/m).slice(1)) {
      const offered = choices(block.split('\n')[0], '').map((phrase) => phrase.trim().toLowerCase());
      const printed = block.match(/\S.*:$/gm)?.map((phrase) => phrase.toLowerCase());
      expect(offered.sort()).toEqual(printed?.sort());
    }
  });

  /** Each cell of each table of examples, under the field that its row or column names. */
  function printedExamples() {
    return [...text().matchAll(/Examples:\n\n([\s\S]*?)\n\n(?=\[BACK|When assigning)/g)].flatMap(([, table]) => {
      const [headings, ...rows] = table.split(/\n+/).map((row) => row.split('\t'));
      return rows.flatMap((cells) =>
        cells.flatMap((cell, column) => {
          const byRow = /^(SUBJECT|IDENTIFIER)$/.test(headings[column]) && findField(profile, cells[0]);
          const label = (byRow || findField(profile, headings[column]))?.label;
          const value = withoutTags(cell).split(/ (?:DESCRIPTION:|ALTERNATIVE TITLE:|<IDENTIFIER)/)[0];
          return label && value ? [{ label, value }] : [];
        }),
      );
    });
  }

  it('accepts every printed example but "Untitled" and the numbers with wrong check digits', () => {
    expect(printedExamples().length).toBeGreaterThan(130);
    const flagged = printedExamples().filter(({ label, value }) => faults(label, value).length > 0);
    expect(flagged.map(({ value }) => value)).toEqual(['Untitled', '978264937104', '1789-4562', '9795783450234']);
  });
});
