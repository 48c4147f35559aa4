import { describe, expect, test, vi } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import type { Fields } from '../../src/profile/types.ts';
import { choicesFor, hasChoices, neighborsOf, proposedTerms, termUris } from '../../src/rules/choices.ts';
import type { RuleContext } from '../../src/rules/types.ts';
import { listVocabulary } from '../../src/vocabulary/library.ts';
import type { Vocabulary } from '../../src/vocabulary/types.ts';
import { enter, factsOf, madeUp } from './setup.ts';

const lists = {
  kinds: {
    title: 'Kinds',
    terms: ['Image', 'Picture', 'Text', 'Event', { label: 'Still Image', everyday: ['photo'] }],
  },
  forms: {
    title: 'Forms',
    terms: [
      { label: 'Postcards', under: ['Still Image'] },
      { label: 'Viewbooks', variants: ['yearbooks'], under: ['Text'] },
      { label: 'Maps' },
    ],
  },
};
const tuned = {
  kind: 'terms',
  implies: { 'Still Image': ['Image'] },
  prefer: { Picture: 'Image' },
  discourage: { Event: 'Rare.' },
};
const context = madeUp(
  {
    title: { meaning: 'title' },
    kind: { repeatable: true, vocabulary: { lists: ['kinds'], control: 'closed' }, rules: [tuned] },
    form: { vocabulary: { lists: ['forms'], control: 'closed', narrowedBy: 'kind' } },
    genre: { vocabulary: { lists: ['forms'], control: 'approval' } },
    subject: { meaning: 'subject', repeatable: true, vocabulary: { lists: ['tgm', 'names'], control: 'approval' } },
    owner: { meaning: 'collection' },
    maker: { meaning: 'creator', vocabulary: { lists: ['names'] }, rules: [{ kind: 'no-brackets' }] },
  },
  { lists },
);

function adding(base: RuleContext, ...added: Vocabulary[]): RuleContext {
  return { ...base, library: { get: (name) => added.find((list) => list.name === name) ?? base.library.get(name) } };
}

const choices = (name: string, typed: string, fields: Fields = {}, within = context) =>
  choicesFor(requireField(context.profile, name), typed, fields, within);
const labels = (...args: Parameters<typeof choices>) => choices(...args).items.map(({ label }) => label);

describe('short lists', () => {
  test.each([
    ['form', 'postcard', 'Postcards', []],
    ['form', 'Yearbooks', 'Viewbooks', []],
    ['form', 'postcrads', 'postcrads', [['error', 'term-unknown', 'Postcards']]],
    ['form', 'Maps; Postcards', 'Maps; Postcards', [['error', 'only-one', 'Maps', 'Postcards']]],
    ['kind', 'text; StillImage', 'Text; Image; Still Image', []],
    ['kind', 'photo', 'photo', [['error', 'term-unknown', 'Image; Still Image']]],
    ['kind', 'Text, Event', 'Text, Event', [['error', 'terms-joined', 'Text; Event']]],
    ['kind', 'Picture', 'Picture', [['warning', 'term-not-preferred', 'Image']]],
    ['kind', 'Event', 'Event', [['warning', 'term-discouraged']]],
    ['genre', 'Holograms', 'Holograms', [['warning', 'term-proposed']]],
  ])('%s: %s', (name, typed, value, left) => {
    expect(enter(context, name, typed)).toMatchObject({ value, left });
  });

  test('a term that no longer fits is flagged, and either field can give way', () => {
    const { findings } = enter(context, 'form', 'Postcards', { kind: ['Text'] });
    expect(findings[0]?.fixes.map(({ changes }) => changes)).toEqual([
      { form: ['Postcards'], kind: ['Still Image'] },
      { form: [] },
    ]);
    expect(enter(context, 'form', 'Postcards', { kind: ['Text', 'Still Image'] }).left).toEqual([]);
  });

  test('an empty box lists what fits, and typing finds the rest, marked', () => {
    expect(labels('form', '', { kind: ['Text'] })).toEqual(['Viewbooks', 'Maps']);
    expect(choices('form', '').preselect).toBe(false);
    expect(choices('form', 'post', { kind: ['Text'] })).toMatchObject({
      preselect: true,
      items: [{ label: 'Postcards', aside: 'goes with Still Image' }],
    });
    expect(labels('kind', '', { kind: ['Text'] })).toEqual(['Image', 'Event', 'Still Image']);
  });

  test('Enter takes no match from an open list, from nonsense or from several values', () => {
    expect(choices('genre', 'post').preselect).toBe(false);
    expect(choices('form', 'qqqq')).toMatchObject({
      items: [],
      preselect: false,
      notice: expect.stringContaining('clear the box'),
    });
    expect(choices('kind', 'Text; Event').items).toEqual([]);
    expect(choices('form', 'Maps; Postcards').items).toEqual([]);
  });
});

describe('a large thesaurus', () => {
  const filler = Array.from({ length: 700 }, (_, at) => ({ label: `Filler ${at}` }));
  const terms = [
    { label: 'Dogs', uri: 'http://example.org/dogs', broader: ['Animals'], related: ['Gone'] },
    { label: 'Animals' },
    { label: 'Bells' },
    { label: 'Covered bridges' },
    { label: 'Bridges' },
    { label: 'Stairways', variants: ['Staircases'] },
  ];
  const thesaurus = listVocabulary('tgm', { title: 'Pictures', terms: [...terms, ...filler] });
  const added = adding(context, thesaurus);

  test('when absent, nothing is flagged and the way to add it is given', () => {
    expect(enter(context, 'subject', 'Anything').left).toEqual([]);
    expect(proposedTerms({ subject: ['Anything'] }, context)).toEqual({});
    expect(choices('subject', '')).toMatchObject({
      lacksThesaurus: true,
      notice: expect.stringContaining('vocab install tgm'),
    });
    expect(choices('maker', '').notice).toBeUndefined();
  });

  test.each([
    ['dogs; Dogs--Ohio', 'Dogs; Dogs--Ohio', []],
    ['Bell', 'Bell', [['warning', 'term-variant', 'Bells']]],
    ['staircases', 'staircases', [['warning', 'term-variant', 'Stairways']]],
    ['Xyzzy', 'Xyzzy', [['warning', 'term-proposed']]],
    ['Ball, Eliphalet', 'Ball, Eliphalet', [['hint', 'term-proposed']]],
  ])('%s', (typed, value, left) => {
    expect(enter(added, 'subject', typed)).toMatchObject({ value, left });
  });

  test('is searched only for an unknown value, and only on request', () => {
    const search = vi.fn((query: string) => thesaurus.search(query));
    const watched = adding(context, { ...thesaurus, lookup: (text) => thesaurus.lookup(text), search });
    enter(watched, 'subject', 'Stairwyas');
    enter({ ...watched, suggest: true }, 'subject', 'Dogs');
    expect(search).not.toHaveBeenCalled();
    expect(enter({ ...watched, suggest: true }, 'subject', 'Stairwyas').left).toEqual([
      ['warning', 'term-proposed', 'Stairways'],
    ]);
  });

  test("gives addresses, and proposals until the catalog's own list has them", () => {
    const fields = { subject: ['Dogs', 'Xyzzy'] };
    expect(termUris(fields, added)).toEqual({ subject: { Dogs: 'http://example.org/dogs' } });
    expect(proposedTerms(fields, added)).toEqual({ subject: ['Xyzzy'] });
    const approved = adding(added, listVocabulary('local-subject', { title: 'Ours', terms: [{ label: 'Xyzzy' }] }));
    expect(proposedTerms(fields, approved)).toEqual({});
    expect(enter(approved, 'subject', 'Xyzzy').left).toEqual([]);
  });

  test('suggests subjects from the title, and steps to their neighbors', () => {
    const { items } = choices('subject', '', { title: ['A dog on the covered bridge'] }, added);
    expect(items.map(({ label }) => label)).toEqual(['Dogs', 'Covered bridges']);
    const neighbors = items.flatMap((item) => neighborsOf(requireField(context.profile, 'subject'), item, added));
    expect(neighbors).toMatchObject([{ values: ['Animals'], aside: 'broader' }]);
  });
});

describe("the catalog's own values", () => {
  const USUAL = 'Canastota Early Businesses Collection';
  const facts = factsOf([
    { owner: [USUAL], maker: ['Adams, John'] },
    { owner: [USUAL], maker: ['[Long, Fred]'] },
    { owner: ['Yearbooks 1921'] },
  ]);
  const inCatalog = { ...context, facts };

  test.each([
    'Canastota Early Business Collection',
    'canastota early businesses collection',
    'Canastoat Early Businesses Collection',
  ])('%s is a near duplicate', (typed) =>
    expect(enter(inCatalog, 'owner', typed).left).toEqual([['warning', 'near-duplicate', USUAL]]),
  );

  test.each([
    ['owner', USUAL],
    ['owner', 'Yearbooks 1922'],
    ['maker', 'Adam, John'],
    ['maker', 'Long, Fred'],
  ])('%s %s is not', (name, typed) => expect(enter(inCatalog, name, typed).left).toEqual([]));

  test('a record may correct a spelling that only it uses', () => {
    expect(enter({ ...inCatalog, recordId: 'r2' }, 'owner', 'Yearbooks, 1921').left).toEqual([]);
    expect(enter(inCatalog, 'owner', 'Yearbooks, 1921').left).toHaveLength(1);
  });

  test('they are offered by the start of any word', () => {
    expect(choices('owner', 'bus can', {}, inCatalog).items).toEqual([
      { values: [USUAL], label: USUAL, aside: 'used 2 times' },
    ]);
    expect(context.profile.fields.filter((field) => !hasChoices(field)).map(({ id }) => id)).toEqual(['title']);
  });
});
