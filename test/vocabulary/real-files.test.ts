import { describe, expect, test } from 'vitest';
import { readQueries } from '../../bench/search/queries.ts';
import { listVocabulary } from '../../src/vocabulary/library.ts';
import { readVocabularyFiles } from '../../src/vocabulary/read/read-files.ts';
import { knownSources } from '../../src/vocabulary/sources.ts';
import { lacksShared, sharedPath } from '../support/needs.ts';

const read = async (file, name) =>
  (
    await readVocabularyFiles([{ path: sharedPath('vocabularies', file), name: file }], {
      source: knownSources().get(name),
    })
  ).terms;
const total = (terms, key) => terms.flatMap((term) => term[key] ?? []).length;

describe.skipIf(lacksShared())("the publishers' files", { timeout: 120_000 }, () => {
  test.each([
    ['converted/tgm-one-term-per-line.txt', 7063],
    ['relators/relators.skosrdf.ttl', 268],
    ['converted/relators.skos.nt', 268],
    ['languages/languages.madsrdf.ttl.gz', 485],
    ['languages/iso639-1-en.nt', 1],
    ['lcgft/lcsh-to-lcgft.csv', 442],
    ['fast/fast-formgenre.jsonl', 3829],
    ['mesh/descriptors-ascii.txt', 11],
    ['dcmi/dctype.rdf', 12],
    ['dcmi/dcterms.ttl', 98],
    ['rights/cc/by-4.0.rdf', 1],
    ['rights/en/InC_en.json', 1],
  ])('%s has %d terms', async (file, count) => expect(await read(file)).toHaveLength(count));

  test.each([
    ['aat/300128343.nt', 'aat', '300128343'],
    ['aat/300224439.ttl', 'aat', '300224439'],
    ['aat/300265560.json', 'aat', '300265560'],
    ['lcgft/gf2011026530.marcxml.xml', 'lcgft', 'gf2011026530'],
    ['lcsh/sh85062487.jsonld', 'lcsh', 'sh85062487'],
    ['lcsh/sh85118553.rdf', 'lcsh', 'sh85118553'],
    ['lcsh/bulk-sample.mads-skos.ndjson', 'lcsh', 'sh85016999'],
    ['lcsh/government-policy.rdf.gz', 'lcsh', 'sh85118622'],
  ])("%s gives its term's variants, and no other vocabulary's terms", async (file, name, id) => {
    const terms = await read(file, name);
    const { uriStart } = knownSources().get(name);
    expect(terms.find(({ uri }) => uri === uriStart + id).variants.length).toBeGreaterThan(0);
    expect(terms.filter(({ uri }) => !uri.startsWith(uriStart))).toEqual([]);
  });

  test('MeSH gives the same terms as XML and as RDF', async () => {
    const outline = (terms) =>
      terms
        .map(({ uri, label, variants, broader }) => JSON.stringify([uri, label, variants?.toSorted(), broader]))
        .sort();
    const fromXml = outline(await read('mesh/desc-samples.xml'));
    expect(fromXml).toHaveLength(43);
    expect(outline(await read('mesh/samples.nt'))).toEqual(fromXml);
  });

  test('a file of deleted headings is refused', async () => {
    await expect(read('lcsh/deprecated-heading.mads.json')).rejects.toThrow('no longer in use');
  });

  test('TGM is read whole, and the meant term comes first', async () => {
    const terms = await read('tgm/tgm1-2009-01-05.txt.gz');
    expect([terms.length, total(terms, 'broader'), total(terms, 'definition'), total(terms, 'uri')]).toEqual([
      7063, 7330, 2352, 7063,
    ]);
    const tgm = listVocabulary('tgm', { title: 'TGM', terms });
    const queries = readQueries(sharedPath('search', 'tgm-queries.tsv'));
    const first = queries.filter(({ query, term }) => tgm.search(query)[0]?.term.label === term);
    expect(first.length / queries.length).toBeGreaterThan(0.97);
  });
});
