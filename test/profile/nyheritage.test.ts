import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inAskingOrder, profileOfKind, requireField } from '../../src/profile/fields.ts';
import { loadProfile } from '../../src/profile/load.ts';
import { objectionsTo } from '../../src/rules/check-profile.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { openLibrary } from '../../src/vocabulary/library.ts';
import { lacksShared, sharedPath } from '../support/needs.ts';
import { PRINTED } from './nyheritage-examples.ts';

const profile = await loadProfile('nyheritage');
const library = openLibrary({ profile });
const context = { profile, library, today: new Date() };
const termsOf = (name: string) => library.get(name)?.list(1000) ?? [];

test('the walk through an item is short, and asks things before those that depend on them', () => {
  const walk = inAskingOrder(profile).flatMap(({ id, ask }) => (ask === 'item' ? id : []));
  expect(walk.length).toBeLessThanOrEqual(17);
  expect(walk[0]).toBe('title');
  expect(walk.indexOf('type')).toBeLessThan(walk.indexOf('physical_format'));
  expect(walk.indexOf('file_name')).toBeLessThan(walk.indexOf('identifier'));
});

describe.each(Object.entries(PRINTED))("the guideline's %s examples", (kind, examples) => {
  const ofKind = { ...context, profile: profileOfKind(profile, kind) };
  test.each(Object.entries(examples))('%s', (label, values) => {
    const field = requireField(ofKind.profile, label);
    expect(values.flatMap((value) => objectionsTo(value, field, ofKind))).toEqual([]);
  });
});

test.each([
  ['Type', 'photo', 'Still Image'],
  ['Type', 'letter', 'Text'],
  ['Type', 'tape', 'Sound'],
  ['Type', 'chair', 'Physical Object'],
  ['Type', 'sheet music', 'Text'],
  ['Type', 'video', 'Moving Image'],
  ['Type', 'map', 'Image'],
  ['Physical Format', 'photo', 'Photographs'],
  ['Physical Format', 'letter', 'Correspondence'],
  ['Physical Format', 'tape', 'Oral histories'],
  ['Physical Format', 'chair', 'Furniture'],
  ['Physical Format', 'sheet music', 'Music (text)'],
  ['Physical Format', 'blueprints', 'Architectural drawings (visual works)'],
  ['Physical Format', 'tickets', 'Ephemera (text)'],
  ['Physical Format', 'famly tree', 'Genealogical tables'],
  ['Physical Format', 'b&w', 'Black-and-white photographs'],
  ['Library Council', 'Onondaga', 'Central New York Library Resources Council'],
  ['Rights', 'public domain', 'No Copyright - United States'],
  ['Rights', "don't know", 'Copyright Not Evaluated'],
])('in %s, "%s" leads to %s', (label, typed, term) => {
  expect(choicesFor(requireField(profile, label), typed, {}, context).items[0].label).toBe(term);
});

test.each(['dcmi-types', 'nyheritage-formats', 'nyheritage-topics', 'nyheritage-councils'])(
  'every everyday word in %s puts its term among the first three',
  (name) => {
    const missed = termsOf(name).flatMap(({ label, everyday = [] }) =>
      everyday.filter(
        (word) =>
          !library
            .get(name)
            ?.search(word, { limit: 3 })
            .some(({ term }) => term.label === label),
      ),
    );
    expect(termsOf(name).length).toBeGreaterThan(0);
    expect(missed).toEqual([]);
  },
);

describe.skipIf(lacksShared())('against the text of the guideline', () => {
  /** The rows of cells between two headings. */
  function rowsBetween(start: string, end: string) {
    const text = readFileSync(sharedPath('guidelines', 'nyheritage.txt'), 'utf8').replace(/<\/?u>/g, '');
    const part = text.slice(text.indexOf(start), text.indexOf(end, text.indexOf(start)));
    return part.split('\n').map((line) => line.split('\t'));
  }

  test('the 32 fields have the order, obligations and mappings of the element chart', () => {
    const chart = rowsBetween('# Metadata Field Element Chart', '# Metadata Details').filter(([name]) =>
      /^\d/.test(name),
    );
    expect(chart).toHaveLength(32);
    expect(profile.fields.map(({ label, obligation, map }) => [label, obligation, map.dc ?? 'none'])).toEqual(
      chart.map(([name, dc, mandatory, best]) => [
        name.replace(/^\d+\. /, ''),
        mandatory === 'Yes' ? 'required' : best === 'Yes' ? 'recommended' : 'optional',
        // The chart spells Type in Cyrillic look-alikes.
        dc
          .replace(/^\p{Script=Cyrillic}+$/u, 'type')
          .split('-')[0]
          .toLowerCase(),
      ]),
    );
  });

  test('every Physical Format of the glossary is listed under its Types', () => {
    const glossary = rowsBetween('**Appendix B: Physical Format Glossary**', '**Appendix C').filter(
      ([term, , definition]) => term && definition && term !== 'Term',
    );
    const listed = Object.fromEntries(
      termsOf('nyheritage-formats').map(({ label, under }) => [label, under?.join('; ')]),
    );
    expect(listed).toEqual({
      ...Object.fromEntries(glossary.map(([term, types]) => [term, types.replace('Still image', 'Still Image')])),
      // Only Appendix A has this term, and the Type of the next.
      'Cartes-de-visite (card photographs)': 'Still Image',
      'Equipment and tools': 'Physical Object',
    });
  });

  test('the councils and topics are those of the appendices', () => {
    const firstCells = (rows: string[][]) => rows.flatMap((row) => (row[0] && row.length === 3 ? row[0] : [])).slice(1);
    const labels = (name: string) => termsOf(name).map(({ label }) => label);
    expect(labels('nyheritage-councils')).toEqual(firstCells(rowsBetween('# Appendix D', '# Appendix E')));
    expect(labels('nyheritage-topics')).toEqual(firstCells(rowsBetween('# Appendix E', 'Occupations')));
  });

  test('its long examples pass too', () => {
    const notes = rowsBetween('#### 25. Notes', '#### 26. Rights').filter(([text]) => text.length > 120);
    const descriptions = rowsBetween('## 2. Description', '# 3. Creator').filter(
      ([text, note]) => note && text.length > 70,
    );
    expect([notes.length, descriptions.length]).toEqual([3, 3]);
    expect(notes.flatMap(([text]) => objectionsTo(text, requireField(profile, 'Notes'), context))).toEqual([]);
    expect(descriptions.flatMap(([text]) => objectionsTo(text, requireField(profile, 'Description'), context))).toEqual(
      [],
    );
  });
});
