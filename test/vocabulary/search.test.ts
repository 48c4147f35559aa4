import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listVocabulary } from '../../src/vocabulary/library.ts';

const vocabularyOf = (...terms) =>
  listVocabulary('test', {
    title: 'Test',
    terms: terms.map((term) => (typeof term === 'string' ? { label: term } : term)),
  });

const things = vocabularyOf(
  'Dog shows',
  'Dogsledding',
  'Guide dogs',
  'Dogs',
  'Logs',
  'Covered bridges',
  'Bridges',
  'Cafés',
  'Łódź (Poland)',
  'Arts & crafts',
  'Postcards',
  'Ice cream parlors',
  'Steamboats',
  'Wharves',
  'Children',
  'Factories',
  'Churches',
  'World War, 1914-1918',
  "Farmers' markets",
  'Maps',
  'Mats',
  '日本の歴史',
  { label: 'Stairways', variants: ['Staircases'] },
  { label: 'Photographs', everyday: ['snapshot', 'photo', '?'] },
  { label: 'Catalan', codes: ['cat'] },
);
const labels = (matches) => matches.map(({ term }) => term.label);
const marked = ({ term, via, ranges }) => ranges.map((range) => (via ?? term.label).slice(...range));

describe('search', () => {
  test.each([
    ['dogs', 'Dogs'],
    ['dog', 'Dogs'],
    ['dgos', 'Dogs'],
    ['brigdes', 'Bridges'],
    ['ridges', 'Bridges'],
    ['brdge', 'Bridges'],
    ['photgrafhs', 'Photographs'],
    ['phtogra', 'Photographs'],
    ['foto', 'Photographs'],
    ['cov bri', 'Covered bridges'],
    ['bridges covered', 'Covered bridges'],
    ['brige coverd', 'Covered bridges'],
    ['cafe', 'Cafés'],
    ['lodz', 'Łódź (Poland)'],
    ['arts and crafts', 'Arts & crafts'],
    ['crafts arts', 'Arts & crafts'],
    ['post card', 'Postcards'],
    ['icecream', 'Ice cream parlors'],
    ['boats', 'Steamboats'],
    ['wharf', 'Wharves'],
    ['child', 'Children'],
    ['factory', 'Factories'],
    ['the church', 'Churches'],
    ['old snapshot', 'Photographs'],
    ['?', 'Photographs'],
    ['farmers market', "Farmers' markets"],
    ['1914', 'World War, 1914-1918'],
    ['cat', 'Catalan'],
    ['mpa', 'Maps'],
    ['歴史', '日本の歴史'],
  ])('"%s" finds %s first', (query, label) => {
    expect(labels(things.search(query))[0]).toBe(label);
  });

  test('the term itself comes before longer terms that hold it, and those before look-alikes', () => {
    expect(labels(things.search('dogs'))).toEqual(['Dogs', 'Guide dogs', 'Dogsledding', 'Dog shows', 'Logs']);
  });

  test.each([
    '',
    '   ',
    '---',
    'xqzv',
    'asdfghjkl',
    'purple monkey dishwasher',
    '1915',
    'zzz qqq dogs www',
    'k'.repeat(100_000),
  ])('nonsense finds nothing (%#)', (query) => expect(things.search(query)).toEqual([]));

  test('says which variant led to a term, and whether it was named whole', () => {
    expect(things.search('staircase')[0]).toMatchObject({
      term: { label: 'Stairways' },
      via: 'Staircases',
      closeness: 'same',
    });
    expect(things.search('staircsaes')[0]).toMatchObject({ via: 'Staircases', closeness: 'near' });
    expect(labels(things.search('stair'))).toEqual(['Stairways']);
    expect(things.search('stair')[0].via).toBeUndefined();
  });

  test.each([
    ['bri cov', ['Cov', 'bri']],
    ['lod', ['Łód']],
    ['brigdes covered', ['Covered', 'bridges']],
    ['crafts and', ['&', 'crafts']],
    ['boats', ['boats']],
  ])('marks what "%s" matched', (query, pieces) => {
    expect(marked(things.search(query)[0])).toEqual(pieces);
  });

  test('use in the catalog decides among equals, even beyond the limit, and never outranks a better match', () => {
    const many = vocabularyOf('Mills', ...Array.from({ length: 40 }, (_, number) => `Mills ${number}`));
    const usage = (label) => (label === 'Mills 37' ? 9 : 0);
    expect(labels(many.search('mills', { usage, limit: 3 }))).toEqual(['Mills', 'Mills 37', 'Mills 0']);
  });

  test('any label finds its own term, and any query gives ranges within the text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'abes &-é𠮷½İß1\u0301'), minLength: 1, maxLength: 14 });
    fc.assert(
      fc.property(
        fc.array(
          text.filter((label) => label.trim() !== ''),
          { minLength: 1 },
        ),
        text,
        (all, query) => {
          const list = vocabularyOf(...all);
          expect(labels(list.lookup(all[0]))).toContain(all[0]);
          expect(list.search(all[0])[0].score).toBe(0);
          for (const { term, ranges } of list.search(query)) {
            for (const [start, end] of ranges) expect(start >= 0 && start < end && end <= term.label.length).toBe(true);
          }
        },
      ),
    );
  });

  test('a short word is not taken for a slip deep inside a long name', () => {
    const list = vocabularyOf('Tire chain repair shop signs');
    expect([list.search('chair').length, list.search('chain').length, list.search('repiar').length]).toEqual([0, 1, 1]);
  });

  test('an empty list finds nothing', () => {
    expect([vocabularyOf().search('dogs'), vocabularyOf().lookup('dogs'), vocabularyOf().list()]).toEqual([[], [], []]);
  });
});

describe('lookup', () => {
  test.each([
    ['DOG', 'Dogs'],
    ['cafes', 'Cafés'],
    ['arts and craft', 'Arts & crafts'],
    ['staircase', 'Stairways'],
    ['CAT', 'Catalan'],
    ['post-cards', 'Postcards'],
  ])('"%s" names %s', (text, label) => expect(labels(things.lookup(text))).toEqual([label]));

  test.each(['snapshot', 'dgos', 'cov', 'bridges covered', 'cats', 'World War, 191-41918', ''])(
    '"%s" names nothing',
    (text) => {
      expect(things.lookup(text)).toEqual([]);
    },
  );

  test('labels come first, the one as typed ahead of the rest', () => {
    const list = vocabularyOf({ label: 'Salvage', variants: ['Scrap'] }, 'Scraps', 'C#', 'C++');
    expect(labels(list.lookup('scrap'))).toEqual(['Scraps', 'Salvage']);
    expect(labels(list.lookup('c++'))[0]).toBe('C++');
  });
});
