import { execFile } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { packagePath } from '../../src/support/paths.ts';
import { listOrigins, listVocabulary, openLibrary } from '../../src/vocabulary/library.ts';
import { addLocalTerm, removeVocabulary, saveVocabulary } from '../../src/vocabulary/store/changes.ts';
import { checkName, vocabularyFolder } from '../../src/vocabulary/store/places.ts';
import { scratchFolder } from '../support/cli.ts';

let catalogFolder = '';
let folder = '';
beforeEach(() => {
  catalogFolder = scratchFolder();
  folder = vocabularyFolder(catalogFolder);
  vi.stubEnv('XDG_DATA_HOME', scratchFolder());
});

const open = (name) => openLibrary({ catalogFolder }).get(name);
const firstLabel = (vocabulary) => vocabulary.list(1)[0].label;
const longList = (word) =>
  Array.from({ length: 3000 }, (_, number) => ({
    label: `${word} of région ${number}`,
    variants: [`Spans ${number}`],
  }));

describe('the library', () => {
  test("prefers the catalog's list, then the person's, the profile's and the shipped one", () => {
    const profile = { lists: { 'dcmi-types': { title: 'Own', terms: [{ label: 'Profile' }] } } };
    const library = openLibrary({ profile, catalogFolder });
    expect(open('dcmi-types').size).toBe(12);
    expect(firstLabel(library.get('dcmi-types'))).toBe('Profile');
    saveVocabulary(vocabularyFolder(), 'dcmi-types', { title: 'Mine' }, [{ label: 'User' }]);
    expect(firstLabel(library.get('dcmi-types'))).toBe('User');
    saveVocabulary(folder, 'dcmi-types', { title: 'Ours' }, [{ label: 'Catalog' }]);
    expect(firstLabel(library.get('dcmi-types'))).toBe('Catalog');
    expect(listOrigins({ catalogFolder }).get('dcmi-types')).toBe('catalog');
    removeVocabulary(folder, 'dcmi-types');
    expect(firstLabel(library.get('dcmi-types'))).toBe('User');
  });

  test('notices a file that another process wrote, in the first version of the format', async () => {
    const library = openLibrary({ catalogFolder });
    expect(library.get('ours')).toBeUndefined();
    mkdirSync(folder);
    const lines = [
      '{"format":"fieldwise-vocabulary","version":1,"title":"Ours"}',
      '{"label":"Mills","variants":["Gristmills"]}',
    ];
    writeFileSync(join(folder, 'ours.jsonl'), `\ufeff${lines.join('\r\n')}`);
    await vi.waitFor(() => expect(library.get('ours')?.lookup('gristmill')[0].term.label).toBe('Mills'), 10_000);
  });

  test.each(['../x', 'a/b', '', '.hidden', 'con', 'x'.repeat(81)])('"%s" is not a name', (name) => {
    expect(() => checkName(name)).toThrow('cannot be the name');
    expect(open(name)).toBeUndefined();
  });

  test('names the damaged line, and a file from a newer release', () => {
    saveVocabulary(folder, 'ours', { title: 'Ours' }, [{ label: 'Mills' }]);
    appendFileSync(join(folder, 'ours.jsonl'), '{"label":"Dams","variants":"Weirs"}\n');
    expect(() => open('ours')).toThrow('damaged at line 3');
    writeFileSync(join(folder, 'ours.jsonl'), '{"format":"fieldwise-vocabulary","version":2}\n');
    expect(() => open('ours')).toThrow('newer Fieldwise');
  });
});

describe('a long vocabulary', () => {
  const terms = longList('Bridges');
  const index = () => join(folder, 'long.index');
  beforeEach(() => saveVocabulary(folder, 'long', { title: 'Long' }, terms));

  test('answers from its saved index as the same list does in memory', () => {
    const written = statSync(index()).ino;
    const inMemory = listVocabulary('long', { title: 'Long', terms });
    for (const query of ['brigdes 2999', 'span 17', 'reg', 'xqzv'])
      expect(open('long').search(query)).toEqual(inMemory.search(query));
    expect(open('long').list()).toEqual(terms);
    expect(statSync(index()).ino).toBe(written);
  });

  test.each([
    ['missing', () => rmSync(index())],
    ['cut short', () => truncateSync(index(), 5000)],
    ['not an index', () => writeFileSync(index(), 'x')],
    [
      'of another version',
      () => writeFileSync(index(), readFileSync(index(), 'latin1').replace(/"stamp":"\d/, '"stamp":"0'), 'latin1'),
    ],
  ])('rebuilds an index that is %s', (_, spoil) => {
    const before = readFileSync(index());
    spoil();
    expect(open('long').search('spans 42')[0].term.label).toBe('Bridges of région 42');
    expect(readFileSync(index()).equals(before)).toBe(true);
  });

  test('takes in a term that was added by hand', () => {
    appendFileSync(join(folder, 'long.jsonl'), '{"label":"Aqueducts"}\n');
    expect(open('long').search('aqued')[0].term.label).toBe('Aqueducts');
  });

  test('goes on answering after it is replaced or removed', () => {
    const held = open('long');
    saveVocabulary(folder, 'long', { title: 'Long' }, longList('Canals'));
    expect(firstLabel(open('long'))).toBe('Canals of région 0');
    removeVocabulary(folder, 'long');
    expect(existsSync(index())).toBe(false);
    expect(held.search('bridges 7')[0].term.label).toBe('Bridges of région 7');
  });
});

describe("a catalog's own list", () => {
  test('starts with its first term, and takes each label once', () => {
    const library = openLibrary({ catalogFolder });
    expect(library.get('local-subject')).toBeUndefined();
    const added = ['Lock tenders', ' Lock  tenders ', 'Towpaths'].map((label) =>
      addLocalTerm(catalogFolder, 'local-subject', { label }),
    );
    expect(added).toEqual([true, false, true]);
    expect(library.get('local-subject').list()).toEqual([{ label: 'Lock tenders' }, { label: 'Towpaths' }]);
    expect(() => addLocalTerm(catalogFolder, 'local-subject', { label: ' ' })).toThrow('cannot be empty');
  });

  test('loses nothing to three writers at once', { timeout: 120_000 }, async () => {
    const script = `
      const [module, catalog, writer] = process.argv.slice(1);
      const { addLocalTerm } = await import(module);
      const { readdirSync, writeFileSync } = await import('node:fs');
      writeFileSync(catalog + '/ready-' + writer, '');
      while (readdirSync(catalog).filter((name) => name.startsWith('ready-')).length < 3) await new Promise((go) => setTimeout(go, 2));
      for (let n = 0; n < 20; n++) for (const label of [writer + n, 'Shared ' + n]) addLocalTerm(catalog, 'local-subject', { label });`;
    const args = [
      '--import',
      'tsx',
      '--input-type=module',
      '-e',
      script,
      packagePath('src/vocabulary/store/changes.ts'),
      catalogFolder,
    ];
    await Promise.all(['a', 'b', 'c'].map((writer) => promisify(execFile)(process.execPath, [...args, writer])));
    expect(open('local-subject').size).toBe(80);
  });
});
