import { describe, expect, it } from 'vitest';
import { inAskingOrder } from '../../src/profile/fields.ts';
import { fold } from '../../src/support/text.ts';
import { lacksShared } from '../support/needs.ts';
import { GUIDELINE_IDS, guidelineText, openGuideline } from './guideline-helpers.ts';

const guidelines = await Promise.all(GUIDELINE_IDS.map(async (id) => ({ id, ...(await openGuideline(id)) })));

function runsOfWords(text: string, length = 9) {
  const words = fold(text).split(' ');
  return words.slice(length - 1).map((_, start) => words.slice(start, start + length).join(' '));
}

describe.each(guidelines)('$id', ({ id, profile, terms, faults, written }) => {
  const listNames = new Set(profile.fields.flatMap(({ vocabulary }) => vocabulary?.lists ?? []));
  const ownTerms = [...listNames].filter((name) => name.startsWith(id)).flatMap(terms);
  const walk = inAskingOrder(profile).filter(({ ask }) => ask === 'item');

  it('explains every field, and says where the guideline does', () => {
    const bare = profile.fields.filter(({ guidance, details, section }) => !(guidance.length && details && section));
    expect(bare.map(({ label }) => label)).toEqual([]);
  });

  it('opens on the title, keeps the walk short, and can be completed without leaving it', () => {
    expect(walk[0].meaning).toBe('title');
    expect(walk.length).toBeLessThanOrEqual(17);
    const hidden = profile.fields.filter(({ ask, derive }) => (ask === 'more' || ask === 'never') && !derive);
    expect(hidden.filter(({ obligation }) => obligation.startsWith('required'))).toEqual([]);
    for (const group of profile.groups) expect(walk.map((field) => field.id)).toContain(group.fields[0]);
  });

  it('gives examples that are already in their written form', () => {
    for (const { label, examples, obligation } of profile.fields) {
      if (obligation !== 'leave-blank') expect.soft(examples.length, label).toBeGreaterThan(0);
      for (const { value } of examples) expect.soft(written(label, value)).toBe(value);
    }
  });

  it('accepts every term of its own lists as listed', () => {
    for (const { label, vocabulary } of profile.fields) {
      for (const term of (vocabulary?.lists ?? []).filter((name) => name.startsWith(id)).flatMap(terms)) {
        expect.soft(written(label, term.label)).toContain(term.label);
        expect.soft(faults(label, written(label, term.label)), term.label).toEqual([]);
      }
    }
  });

  describe.skipIf(lacksShared())('beside its guideline', () => {
    it('explains in its own words', () => {
      const theirs = new Set(runsOfWords(guidelineText(id)));
      const ours = [
        ...profile.fields.flatMap(({ question, guidance, details }) => [question, ...guidance, details ?? '']),
        ...ownTerms.map(({ definition }) => definition ?? ''),
      ];
      expect(ours.flatMap((text) => runsOfWords(text)).filter((run) => theirs.has(run))).toEqual([]);
    });
  });
});
