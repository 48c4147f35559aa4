import { describe, expect, it } from 'vitest';
import { findField } from '../../../src/profile/fields.ts';
import { choicesFor } from '../../../src/rules/choices.ts';
import { contextOf, judge } from './support.ts';

describe('names', () => {
  it.each([
    ['Fred Long', 'Long, Fred'],
    ['fred long', 'Long, Fred'],
    ['Martin Luther King, Jr.', 'King, Martin Luther, Jr.'],
    ['George Hamilton IV', 'Hamilton, George, IV'],
    ['W.J. McCoy', 'McCoy, W.J.'],
    ['Martin Van Buren', 'Van Buren, Martin'],
    ['Ludwig van Beethoven', 'Beethoven, Ludwig van'],
    ['Ruth St. Denis', 'St. Denis, Ruth'],
    ['Mao Zedong', 'Mao, Zedong'],
    ['Dr. John Reed', 'Reed, John'],
    ['Mrs. Donald L. Meador', 'Meador, Donald L., Mrs.'],
    ['John "Buddy" Jones', 'Jones, John'],
    ['Carrie Hall', 'Hall, Carrie'],
    ['Fred Long and Mary Smith', 'Long, Fred; Smith, Mary'],
    ['C.F. Steinwehr, Photographer, Rockwood, TN', 'Steinwehr, C.F.'],
    ['Smith, John, 1968-1901', 'Smith, John, 1901-1968'],
    ['Unknown photographer', 'unknown'],
  ])('offers to turn %s into %s, and does not do it unasked', (typed, form) => {
    const { offered, written } = judge('nyheritage', 'Creator', typed);
    expect([offered[0], written]).toEqual([form, typed]);
  });

  it.each([
    'Francis Frith & Co.',
    'Flatt & Scruggs',
    'Marr & Holman, Architects',
    'Texas Playboys',
    'Anita Kerr Quartet',
    'Fruit Jar Drinkers',
    'Abney Mills',
    'General Electric',
    'United States. Army. Infantry Division, 27th',
    "New York World's Fair (1939-1940)",
    'Blanchard Studio (Chicago, Ill.)',
    'Sundance Kid',
    'Sitting Bull',
    'Sister Mary Anne',
    'Saint Francis',
    'Joan of Arc',
    'Henry VIII',
    'Malcolm X',
    'Ibn Battuta',
    '葛飾 北斎',
    'Tatum, Art',
    'Smith, John, Pat',
    'Brothers, Joyce',
    'hooks, bell',
    'Meador, John M., Jr.',
    'Jones, Mary Anne, CSJ',
    'Ellsworth, Elmer E., Colonel, 1837-1861',
    'Hileman, T.J. (Tomar Jacob)',
    'Doney, Thomas, active 1844-1852',
    'Bonaventure, Saint, Cardinal, 1217-1274 (Writer)',
    'Lacy, Bob (Graphic Designer)',
    'Lewis, Schell (Draftsman)',
  ])('leaves %s alone', (name) => {
    expect(judge('nyheritage', 'Creator', name).findings).toEqual([]);
  });

  it('only hints where nothing shows that it is a person', () => {
    expect(judge('nyheritage', 'Creator', 'Eastman Kodak').faults).toEqual([]);
    expect(judge('nyheritage', 'Creator', 'Gabriel García Márquez').offered).toContain('García Márquez, Gabriel');
  });

  it.each([
    ['nyheritage', 'Creator', 'Wood, Thomas Waterman (1823–1903)', 'Wood, Thomas Waterman, 1823-1903'],
    ['nyheritage', 'Creator', 'Carter,Margaret, 1921-, narrator', 'Carter, Margaret, 1921- (Narrator)'],
    ['nyheritage', 'Creator', 'Unknown', 'unknown'],
    ['scdl', 'Creator Name', 'unknown', ''],
    ['scdl', 'Contributor Name', 'Smith, Robert J., ill.', 'Smith, Robert J. (Illustrator)'],
    ['bigsky', 'Contributors', 'Cameron, Julia, 1815-1879, pht', 'Cameron, Julia, 1815-1879, photographer'],
    ['bigsky', 'Contributors', 'Long, Fred (Author and Editor)', 'Long, Fred, author, editor'],
  ])('%s %s: %s becomes %s', (profile, field, typed, written) => {
    expect(judge(profile, field, typed).written).toBe(written);
  });

  it('offers to move a role to the field where the guideline explains roles', () => {
    expect(judge('binghamton', 'Creator', 'Long, Fred (editor)').fixes[0].changes).toEqual({
      creator: ['Long, Fred'],
      description: ['Editor: Long, Fred.'],
    });
  });

  it('searches roles once a name is whole', () => {
    const labels = (profile, typed) => {
      const context = contextOf(profile);
      return choicesFor(findField(context.profile, 'Contributors'), typed, {}, context).items.map(({ label }) => label);
    };
    expect(labels('nyheritage', 'Long, Fred (photog')[0]).toBe('Long, Fred (Photographer)');
    expect(labels('bigsky', 'Long, Fred, 1901-1968, transl')[0]).toBe('Long, Fred, 1901-1968, translator');
    expect(labels('bigsky', 'Long, Art')).toEqual([]);
  });
});
