import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { requireField } from '../../src/profile/fields.ts';
import { choicesFor } from '../../src/rules/choices.ts';
import { allStatements, readRights } from '../../src/rules/rights/statements.ts';
import { lacksShared, sharedPath } from '../support/needs.ts';
import { enter, madeUp, under } from './setup.ts';

const INC = 'http://rightsstatements.org/vocab/InC/1.0/';
const EDU = 'http://rightsstatements.org/vocab/InC-EDU/1.0/';
const CC = 'https://creativecommons.org/licenses';
const URI = { kind: 'rights', write: 'uri' };

describe('standard statements', () => {
  test('each is known by its name, code and address, in any case', () => {
    for (const { label, code, uri } of allStatements()) {
      for (const typed of [
        label,
        label.toUpperCase(),
        code,
        code.toLowerCase(),
        uri.replace(/^https?:..|\/$/g, ''),
        `${label} (${uri})`,
      ]) {
        expect(under(URI, typed)).toEqual([uri]);
        expect(under({ kind: 'rights', write: 'label-uri' }, typed)).toEqual([`${label}; ${uri}`]);
      }
    }
  });

  test.each([
    ['https://rightsstatements.org/page/InC-EDU/1.0/?language=en', EDU],
    ['<http://www.rightstatements.org/vocab/ InC-EDU/1.0>', EDU],
    ['In copyright – educational use permitted.', EDU],
    ['cc-by-nd-nc', `${CC}/by-nc-nd/4.0/`],
    ['Attribution-NoDerivs', `${CC}/by-nd/4.0/`],
    ['Creative Commons Attribution Non-Commercial License (CC BY-NC)', `${CC}/by-nc/4.0/`],
    ['http://creativecommons.org/licenses/by/4.0/legalcode.fr', `${CC}/by/4.0/`],
    ['CC BY-SA 3.0', `${CC}/by-sa/3.0/`],
    ['creativecommons.org/licenses/by-nc/3.0/us/deed.en', `${CC}/by-nc/3.0/us/`],
  ])('%s', (typed, uri) => expect(under(URI, typed)).toEqual([uri]));

  test.each([
    [{}, `No Known Copyright; ${INC}`, 'error', 'rights-mismatch'],
    [{}, `CC BY 3.0 ${CC}/by/4.0/`, 'error', 'rights-mismatch'],
    [{}, 'Attribution-NonCommercial (CC BY-SA)', 'error', 'rights-not-standard'],
    [{}, 'CC BY-ND-SA', 'error', 'rights-not-standard'],
    [{}, 'public domain', 'error', 'rights-not-standard'],
    [{}, `Ask Mrs. Long first. ${INC}`, 'error', 'rights-extra-words'],
    [{ freeText: 'discourage' }, 'Ask us', 'warning', 'rights-not-standard'],
    [{ refuse: ['InC'] }, INC, 'error', 'rights-refused'],
    [{ discourage: ['InC'] }, INC, 'warning', 'rights-discouraged'],
    [{ creativeCommons: 'refuse' }, 'CC BY', 'error', 'rights-refused'],
  ])('%j %s is not changed', (options, typed, severity, rule) => {
    expect(under({ ...URI, ...options }, typed)).toEqual([typed, expect.arrayContaining([severity, rule])]);
  });

  test('a name stays with its address in a list', () => {
    const typed = `In Copyright; ${INC}; CC BY`;
    expect(under({ ...URI, acceptLabel: true }, typed, { repeatable: true })).toEqual([
      `In Copyright; ${INC}; ${CC}/by/4.0/`,
    ]);
  });

  test("the guideline's own spelling of a name is written", () => {
    expect(under({ kind: 'rights', write: 'label', labels: { InC: 'IN COPYRIGHT' } }, INC)).toEqual(['IN COPYRIGHT']);
  });

  test('everyday words lead to a statement, and a refused one leads to none', () => {
    const context = madeUp({ x: { rules: [{ ...URI, refuse: ['NoC-CR'] }] } });
    const first = (typed: string) =>
      choicesFor(requireField(context.profile, 'x'), typed, {}, context).items[0]?.term?.codes?.[0];
    const typed = [
      'public domain',
      'not public domain',
      "don't know",
      'creative',
      'No Copyright - Contractual Restrictions',
    ];
    expect(typed.map(first)).toEqual(['NoC-US', 'InC', 'CNE', 'CC BY', undefined]);
  });
});

describe.skipIf(lacksShared())('the official files', () => {
  test('have the same twelve names and addresses', () => {
    const folder = sharedPath('vocabularies', 'rights', 'en');
    const files = readdirSync(folder).filter((name) => !name.startsWith('collection'));
    expect(files).toHaveLength(12);
    for (const name of files) {
      const official = JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'));
      expect(readRights(official['@id']).byAddress).toMatchObject({ label: official.prefLabel, uri: official['@id'] });
    }
  });
});

describe('wording of our own', () => {
  const context = madeUp({
    owner: {},
    made: {},
    sentence: { rules: [{ kind: 'rights-sentence', contactFrom: 'owner' }] },
    line: {
      rules: [{ kind: 'copyright-line', openings: ['Digital image', 'Video'], holderFrom: 'owner', yearFrom: 'made' }],
    },
  });
  const others = { owner: ['Town Library, Aiken, SC'], made: ['2008-03'] };
  const CONTACT = 'For more information, contact Town Library, Aiken, SC.';

  test.each([
    [`Copyright © Jo Long. All rights reserved. ${CONTACT}`, []],
    [
      `Public Domain. All rights reserved. ${CONTACT}`,
      [['warning', 'rights-contradiction', `Public Domain. ${CONTACT}`]],
    ],
    ['Public domain', [['warning', 'rights-contact', `Public domain. ${CONTACT}`]]],
    ['Public domain. For more information, contact', [['warning', 'rights-contact', `Public domain. ${CONTACT}`]]],
    ["don't know", [['warning', 'rights-status', `Copyright status undetermined. ${CONTACT}`]]],
    [`Digital image copyright 2012. ${CONTACT}`, [['warning', 'rights-digital-image']]],
    ['Public domain. For more information, contact Town Library.', [['hint', 'rights-city']]],
    [`${CONTACT} Public domain`, [['warning', 'rights-order', `Public domain. ${CONTACT}`]]],
    [`Copyright ©. ${CONTACT}`, [['warning', 'rights-holder']]],
  ])('the sentence %s', (typed, left) =>
    expect(enter(context, 'sentence', typed, others)).toMatchObject({ value: typed, left }),
  );

  test.each([
    ['video (c) 2010 Museum', 'Video © 2010 Museum', []],
    ['https://example.org/terms', 'https://example.org/terms', []],
    ['Video ©', 'Video ©', [['warning', 'copyright-line-part', 'Video © 2008 Town Library, Aiken, SC.']]],
    [
      "don't know",
      "don't know",
      [['warning', 'copyright-line-other', 'Digital image © 2008 Town Library, Aiken, SC.']],
    ],
    [
      'Public domain',
      'Public domain',
      [
        [
          'hint',
          'copyright-line-other',
          'The original is in the public domain. Digital image © 2008 Town Library, Aiken, SC.',
          'Digital image © 2008 Town Library, Aiken, SC.',
        ],
      ],
    ],
    ['Ask us', 'Ask us', [['hint', 'copyright-line-other', 'Digital image © 2008 Town Library, Aiken, SC.']]],
  ])('the line %s', (typed, value, left) =>
    expect(enter(context, 'line', typed, others)).toMatchObject({ value, left }),
  );

  test.each(['sentence', 'line'])('every finished choice for the %s passes', (name) => {
    const finished = choicesFor(requireField(context.profile, name), '', others, context).items.filter(
      ({ opening }) => !opening,
    );
    expect(finished.length).toBeGreaterThan(1);
    for (const { values } of finished) expect(enter(context, name, values.join(), others).left).toEqual([]);
  });
});
