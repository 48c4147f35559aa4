import { expect, test } from 'vitest';
import { profileFromDctap } from '../../src/profile/dctap.ts';
import { requireField } from '../../src/profile/fields.ts';
import { checkProfile, objectionsTo } from '../../src/rules/check-profile.ts';
import { openLibrary } from '../../src/vocabulary/library.ts';
import { written } from './files.ts';

const TABLE = `shapeID,shapeLabel,propertyID,propertyLabel,mandatory,repeatable,valueNodeType,valueDataType,valueConstraint,valueConstraintType,valueShape,note,owner
quilt,Quilts,dct:title,Title,TRUE,0,literal,xsd:string,20,maxLength,,Name the pattern: all of it,
,,dct:creator,Maker,1,true,IRI,,,,person,,
,,http://purl.org/dc/terms/created,,false,,literal,xsd:date,,,,,
,,ex:fabric,Fabric,,true,,,"cotton, raw silk",picklist,,,
,,dc:identifier,Number,,,,,/^Q\\d{3}$/,pattern,,,
,,dct:subject,Topic,,,IRI,,http://id.loc.gov/ http://vocab.getty.edu/,IRIstem,,,
,,dct:subject,Topic,maybe,,,,(,pattern,,,
,,ex:width,Width,,,,xsd:integer,10,minInclusive,,,
,,ex:kind,Kind,,,,,Patchwork quilt,,,,
person,People,,,,,,,,,,,
,,foaf:familyName,,true,,,,,,,,
`;

async function convert(content: string) {
  const { text, notes } = await profileFromDctap(written({ 'tap.csv': content }), 'quilts');
  const { profile, problems } = checkProfile(written({ 'quilts.yaml': text }));
  if (!profile) throw new Error(JSON.stringify(problems));
  return { profile, notes };
}

test('a table becomes a profile with its obligations, mappings and shapes', async () => {
  const { profile } = await convert(TABLE);
  expect(profile.name).toBe('Quilts');
  expect(profile.fields.slice(0, 3)).toMatchObject([
    { id: 'title', obligation: 'required', repeatable: false, guidance: ['Name the pattern: all of it'] },
    { id: 'maker', obligation: 'required', repeatable: true, meaning: 'creator' },
    { label: 'Created', obligation: 'optional', map: { dc: 'date', qdc: 'dcterms:created' } },
  ]);
  expect(requireField(profile, 'Topic 2').id).toBe('topic_2');
  expect(profile.companions.person).toMatchObject({ name: 'People', fields: [{ label: 'Family Name' }] });
});

test.each([
  ['Title', 'Log cabin', 'Log cabin with sawtooth border'],
  ['Created', '1901-02-03', '1901-02-30'],
  ['Fabric', 'cotton; raw silk', 'nylon'],
  ['Number', 'Q001', 'Q1'],
  ['Topic', 'http://vocab.getty.edu/aat/1', 'http://idXloc.gov/1'],
  ['Width', '80', 'wide'],
  ['Kind', 'Patchwork quilt', 'Rug'],
])('the constraint on %s is checked', async (label, good, bad) => {
  const { profile } = await convert(TABLE);
  const context = { profile, library: openLibrary({ profile }), today: new Date() };
  expect(objectionsTo(good, requireField(profile, label), context)).toEqual([]);
  expect(objectionsTo(bad, requireField(profile, label), context)).not.toEqual([]);
});

test('whatever is not carried over is named', async () => {
  expect((await convert(TABLE)).notes).toEqual(
    [
      /"owner"/,
      /Row 3 .*shape person/,
      /Row 8 .*not a valid pattern/,
      /Row 8 .*"maybe"/,
      /Row 9 .*not checked/,
      /"person"/,
    ].map((note) => expect.stringMatching(note)),
  );
});

test.each(['propertyID\ndct:title\n', 'Our table\n\nMandatory\tProperty ID\r\n0\tdct:title\r\n'])(
  'reads %j',
  async (text) => {
    expect((await convert(text)).profile.fields).toMatchObject([{ id: 'title', meaning: 'title' }]);
  },
);

test('a table with no properties is refused', async () => {
  await expect(convert('name,size\na,1\n')).rejects.toThrow('no column headed propertyID');
  await expect(convert('propertyID,note\n')).rejects.toThrow('no rows');
});

test('only real Dublin Core terms are mapped as such', async () => {
  const { profile } = await convert('propertyID\ndc:title\ndc:created\ndct:colour\n');
  expect(profile.fields.map(({ map }) => map.qdc)).toEqual(['dc:title', 'dcterms:created', undefined]);
});
