import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { readVocabularyFiles } from '../../src/vocabulary/read/read-files.ts';
import { knownSources } from '../../src/vocabulary/sources.ts';
import { scratchFolder } from '../support/cli.ts';

async function read(content, { as, ...options } = {}) {
  const path = join(scratchFolder(), 'data');
  writeFileSync(path, content);
  return (await readVocabularyFiles([{ path, name: 'the file' }], { source: knownSources().get(as), ...options }))
    .terms;
}
const labels = async (content, options) => (await read(content, options)).map(({ label }) => label);

const SKOS = 'http://www.w3.org/2004/02/skos/core#';
const [ONE, TWO] = [1, 2].map((number) => `http://id.loc.gov/vocabulary/graphicMaterials/tgm00000${number}`);
const EXPECTED = [
  { label: 'Buildings', uri: ONE, narrower: ['Cafés'] },
  { label: 'Cafés', uri: TWO, definition: 'Small places to eat.', variants: ['Coffee shops'], broader: ['Buildings'] },
];
const TGM_TEXT = `1/5/2009 4:24:10 PM\n\nBuildings\n  TNR:      tgm000001\n\nCafés\n  SN:       Small places \n            to eat.\n  BT:       Buildings\n  TNR:      tgm000002\n\nCoffee shops\n  USE:      Cafés\n  TNR:      tgm000003\n`;
const TURTLE = `@prefix s: <${SKOS}> .\n<${ONE}> s:prefLabel "Gebäude"@de, "Buildings"@en .\n<${TWO}> s:prefLabel "Cafe\\u0301s"@en-US ;\n s:altLabel "Coffee shops", "Kaffeehaus"@de ;\n s:scopeNote "Small places to eat." ; s:broader <${ONE}>, <http://example.org/absent> .\n`;
const CSV = `Term,URI,Scope Note,Used For,BT\nBuildings,${ONE},,,\nCafés,${TWO},Small places to eat.,Coffee shops,Buildings\n`;
const XL = 'http://www.w3.org/2008/05/skos-xl#';
const GETTY_TERMS = `<${ONE}> <${XL}prefLabel> <urn:1-en> .\n<urn:1-en> <${XL}literalForm> "Buildings"@en .\n<${TWO}> <${XL}prefLabel> <urn:2-nl> .\n<${TWO}> <${XL}prefLabel> <urn:2-en> .\n<${TWO}> <${XL}altLabel> <urn:3-en> .\n<urn:2-nl> <${XL}literalForm> "Koffiehuizen"@nl .\n<urn:2-en> <${XL}literalForm> "Cafés"@en .\n<urn:3-en> <${XL}literalForm> "Coffee shops"@en .\n`;
const GETTY_REST = `@prefix g: <http://vocab.getty.edu/ontology#> .\n<${TWO}> g:broaderPreferred <urn:guide>; <${SKOS}scopeNote> <urn:note> .\n<urn:guide> a g:GuideTerm; <${SKOS}prefLabel> "<by function>"; g:broaderPreferred <${ONE}> .\n<urn:note> <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "Small places to eat."@en .`;
const stub = { '@id': ONE, 'skos:prefLabel': { '@language': 'en', '@value': 'Buildings' } };
const cafes = {
  '@id': TWO,
  'skos:prefLabel': 'Cafés',
  'skos:note': 'Small places to eat.',
  'skos:broader': { '@id': ONE },
  'madsrdf:hasVariant': { '@id': '_:a' },
};

describe('the same two terms', () => {
  test.each(
    Object.entries({
      'TGM text in Latin-1': Buffer.from(TGM_TEXT, 'latin1'),
      'TGM text, gzipped with CRLF': gzipSync(TGM_TEXT.replaceAll('\n', '\r\n')),
      'TGM XML': Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE THESAURUS [<!ELEMENT THESAURUS (CONCEPT+)>]><THESAURUS><CONCEPT><DESCRIPTOR>Buildings</DESCRIPTOR><NT>Cafés</NT><TNR>tgm000001</TNR></CONCEPT><CONCEPT><NON-DESCRIPTOR>Coffee shops</NON-DESCRIPTOR><USE>Cafés</USE></CONCEPT><CONCEPT><DESCRIPTOR>Cafés</DESCRIPTOR><SN>Small places to eat.</SN><TNR>tgm000002</TNR></CONCEPT></THESAURUS>`,
        'latin1',
      ),
      Turtle: TURTLE,
      'SKOS-XL in the files of a zip': zipSync({
        'README.txt': Buffer.from('Hello'.repeat(999)),
        'a.nt': Buffer.from(GETTY_TERMS),
        'b.nt': Buffer.from(GETTY_REST),
      }),
      'RDF/XML': `<!DOCTYPE r:RDF [<!ENTITY s "${SKOS}">]><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&s;" xml:base="${ONE}" xml:lang="en"><Concept r:about="tgm000001"><prefLabel>Buildings</prefLabel><narrower><Concept r:about="${TWO}"><prefLabel>Cafés</prefLabel><altLabel>Coffee shops</altLabel></Concept></narrower></Concept><r:Description r:about="${TWO}"><definition>Small places to eat.</definition></r:Description></r:RDF>`,
      'JSON-LD lines with stubs': [
        [stub, { '@id': '_:a', 'madsrdf:variantLabel': 'Of another line' }],
        [cafes, stub, { '@id': '_:a', 'madsrdf:variantLabel': 'Coffee shops' }],
      ]
        .map((graph) => JSON.stringify({ '@context': 'http://example.org/context.json', '@graph': graph }))
        .join('\n'),
      CSV,
      'CSV with a title and semicolons': `Our terms;;;;\n\n${CSV.replaceAll(',', ';')}`,
      'CSV with a link retyped': CSV.replace(/Buildings\n$/, 'buildings.\n'),
      'CSV padded with zero bytes': CSV.replace('Cafés', 'Cafés\0\0'),
      'TSV in UTF-16': Buffer.from(`\ufeff${CSV.replaceAll(',', '\t')}`, 'utf16le'),
      'a JSON list': JSON.stringify(EXPECTED, null, 2),
      YAML: `title: Ours\nterms:\n${EXPECTED.map((term) => `  - ${JSON.stringify(term)}`).join('\n')}`,
      "Fieldwise's own file": [{ format: 'fieldwise-vocabulary', version: 1, title: 'Ours' }, ...EXPECTED]
        .map((line) => JSON.stringify(line))
        .join('\n'),
    }),
  )('from %s', async (_, content) => expect(await read(content)).toEqual(EXPECTED));

  test('from a workbook', async () => {
    const rows = CSV.trim()
      .split('\n')
      .map((line) => line.split(',').map((value) => ({ value })));
    expect(await read(await writeXlsxFile(rows).toBuffer())).toEqual(EXPECTED);
  });
});

describe('lists and tables', () => {
  test('a line is one term, commas and all', async () => {
    const lines = [
      'Smith, Mary',
      'Long, Fred',
      '"Ng, Li"',
      'LAND USE PLANNING',
      'Land use',
      '',
      'Long, Fred',
      'Autos USE Cars',
    ];
    expect(await read(lines.join('\r'))).toEqual([
      ...['Smith, Mary', 'Long, Fred', 'Ng, Li', 'LAND USE PLANNING', 'Land use'].map((label) => ({ label })),
      { label: 'Cars', variants: ['Autos'] },
    ]);
    expect(await labels('Smith, Mary\nLong, Fred\n')).toEqual(['Smith, Mary', 'Long, Fred']);
    expect(await labels('<furniture by form>\n[Untitled]\n')).toEqual(['<furniture by form>', '[Untitled]']);
  });

  test("an id becomes a URI only where it is that thesaurus's kind of id", async () => {
    const csv = 'id,label,broader\nsh 85000001,Tacos,7\n7,Food,\n';
    expect(await read(csv, { as: 'lcsh' })).toEqual([
      { label: 'Tacos', uri: 'http://id.loc.gov/authorities/subjects/sh85000001', broader: ['Food'] },
      { label: 'Food', narrower: ['Tacos'] },
    ]);
    expect((await read(csv))[0].uri).toBeUndefined();
  });

  test('without headings, the term is the text beside the URI', async () => {
    expect(await read(`${ONE}\tBuildings\n${TWO}\tCafés\n`)).toEqual(
      EXPECTED.map(({ label, uri }) => ({ label, uri })),
    );
  });

  test('places keep their county and state', async () => {
    const gnis =
      '\ufefffeature_id|feature_name|feature_class|state_name|county_name|prim_lat_dec|prim_long_dec\n1|Fonda|Populated Place|New York|Montgomery|42.9|-74.3\n2|Fonda|Stream|Louisiana|Caddo|0.0|0.0\n';
    expect(await read(gnis)).toMatchObject([
      {
        label: 'Fonda',
        broader: ['Montgomery County', 'New York'],
        definition: 'Montgomery County, New York; Populated Place; 42.9, -74.3',
      },
      { label: 'Fonda', broader: ['Caddo Parish', 'Louisiana'], definition: 'Caddo Parish, Louisiana; Stream' },
    ]);
    expect(await read(`Saved,today\n${gnis.slice(1).replaceAll('|', ',')}`)).toEqual(await read(gnis));
    const geonames = [
      '5',
      'Fonda',
      'Fonda',
      '',
      '42.9',
      '-74.3',
      'P',
      'PPL',
      'US',
      '',
      'NY',
      ...Array(8).fill(''),
    ].join('\t');
    expect(await read(geonames)).toMatchObject([
      { label: 'Fonda', uri: 'https://sws.geonames.org/5/', broader: ['NY', 'US'] },
    ]);
  });
});

describe('RDF', () => {
  test('takes the language asked for, and falls back to any', async () => {
    expect(await read(TURTLE, { language: 'de' })).toMatchObject([
      { label: 'Gebäude' },
      { label: 'Cafés', variants: ['Coffee shops', 'Kaffeehaus'] },
    ]);
  });

  test('a withdrawn term leads to its replacement, or is left out', async () => {
    const old = `<urn:old> s:prefLabel "Edifices"; <http://www.w3.org/2002/07/owl#deprecated> true; <http://purl.org/dc/terms/isReplacedBy> <${ONE}> .\n<urn:gone> s:prefLabel "Gone"; a <http://www.loc.gov/mads/rdf/v1#DeprecatedAuthority> .`;
    expect(await read(TURTLE + old)).toEqual([{ ...EXPECTED[0], variants: ['Edifices'] }, EXPECTED[1]]);
  });
});

describe('refusals', () => {
  const concept = (inside) => `<THESAURUS>\n<CONCEPT><DESCRIPTOR>${inside}</DESCRIPTOR></CONCEPT></THESAURUS>`;
  test.each([
    ['broken Turtle', `${TURTLE}<urn:x> s:prefLabel "open .\n`, 'line 6'],
    ['N-Triples cut short', GETTY_TERMS.slice(0, -4), 'line 8'],
    ['XML cut short', concept('A').slice(0, -5), 'line 2'],
    ['a bad JSON line', '{"label":"A"}\n{"label":"B"}\n{"label":', 'line 3'],
    ['a bad JSON token', '[\n{"label":"A"},\n{"label": B}\n]', 'line 3'],
    ['a missing JSON comma', '[\n{"label":"A"}\n{"label":"B"}\n]', 'line 3'],
    ['broken YAML', 'terms:\n  - A\n - B\n', 'line 3'],
    ['an open quotation mark', 'id,label\n1,A\n2,"B\n3,C\n', 'Row 3'],
    ['an unquoted comma', 'id,label\n1,A\n2,Smith, Mary\n', 'line 3'],
    ['a stray line in TGM', TGM_TEXT.replace('BT:       ', ''), 'line 9'],
    ['TGM cut short', TGM_TEXT.slice(0, -24), 'line 12'],
    ['USE with no term', 'Cars\nAutos USE\n', 'line 2'],
    ['prose', `Cars\n${'word '.repeat(300)}`, 'line 2'],
    ['headings without the term', 'id,variants\n1,Autos\n', 'which column'],
    ['JSON under a stray line', '// saved today\n{"label":"A"}\n', 'line 2'],
    ['unknown columns', 'red,apple\ngreen,pear\n', 'which column'],
    ['gzip cut short', gzipSync(TURTLE).subarray(0, -20), 'cut short'],
    ['zip cut short', zipSync({ 'a.ttl': Buffer.from(TURTLE) }).subarray(0, -20), 'cut short'],
    ['a web page', '<!DOCTYPE html>\n<html><p>Not found', 'web page'],
    ['a picture', Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]), 'not a text file'],
    ['an empty file', '', 'no terms'],
    ['other XML', '<Error><Code>AccessDenied</Code></Error>', 'no terms'],
    ['nested entities', `<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>${concept('&b;')}`, 'entity'],
  ])('%s', async (_, content, message) => {
    await expect(read(content)).rejects.toMatchObject({
      message: expect.stringContaining(message),
      remedy: expect.any(String),
    });
  });

  test('an entity that names a file is not read', async () => {
    const path = join(scratchFolder(), 'other.txt');
    writeFileSync(path, 'Private');
    await expect(read(`<!DOCTYPE x [<!ENTITY e SYSTEM "file://${path}">]>${concept('&e;')}`)).rejects.toThrow('entity');
  });
});
