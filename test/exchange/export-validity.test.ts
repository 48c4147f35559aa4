import { readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadProfile, shippedProfiles } from '../../src/profile/load.ts';
import { lacksCommand, lacksShared, sharedPath } from '../support/needs.ts';
import {
  awkwardRecords,
  catalogWith,
  csvRows,
  exportedFolder,
  exportedText,
  fullRecords,
  marcVerdict,
  schemasOf,
  xmlFaults,
} from './export-helpers.ts';
import { exported, importInto, newCatalog } from './helpers.ts';

const SLOW = 600_000;
const XML_FORMATS = ['oai_dc', 'qdc', 'mods', 'marcxml', 'rosetta'];
const IDS = shippedProfiles().map(({ id }) => id);
const OPTIONS = { itemUrl: 'https://example.org/{id}', fileUrl: 'https://example.org/{file}', institution: 'A & B' };
const lacksMarcTools = () => lacksCommand('yaz-marcdump') || lacksCommand('marclint');

async function sample(id: string) {
  const profile = await loadProfile(id);
  return catalogWith(id, ...fullRecords(profile), ...awkwardRecords(profile));
}

describe.skipIf(lacksShared() || lacksCommand('xmllint'))('against the official schemas', { timeout: SLOW }, () => {
  test.each(IDS)('full and awkward records of %s are valid, in one document and in a folder', async (id) => {
    const catalog = await sample(id);
    for (const format of XML_FORMATS) {
      const [ofDocument, ofFile] = schemasOf(format);
      const { path, notes } = await exported(catalog, format);
      expect(xmlFaults([path], ofDocument), format).toEqual([]);
      expect(notes.join()).toContain('characters that XML forbids were taken out of Title');
      const { paths, records } = await exportedFolder(catalog, format, OPTIONS);
      expect(paths).toHaveLength(records);
      expect(xmlFaults(paths, ofFile), format).toEqual([]);
    }
  });

  test.each([
    ['oai_dc', 'dc:title', 'dc:created'],
    ['qdc', 'dc:title', 'dc:notes'],
    ['mods', 'titleInfo', 'titles'],
    ['marcxml', 'tag="245"', 'tag="24"'],
    ['rosetta', '</dc:title>', ''],
  ])('the validation of %s can fail', async (format, right, wrong) => {
    const { path, text } = await exportedText(await catalogWith('nyheritage', { title: 'Mill' }), format);
    writeFileSync(path, text.replaceAll(right, wrong));
    expect(xmlFaults([path], schemasOf(format)[0])).not.toEqual([]);
  });

  test.each(['oai_dc', 'qdc', 'marcxml'])('%s with no records is valid', async (format) => {
    expect(xmlFaults([(await exported(await newCatalog(), format)).path], schemasOf(format)[0])).toEqual([]);
  });

  test.skipIf(lacksMarcTools())('real records, shared out among the profiles, are valid in every format', async () => {
    const names = readdirSync(sharedPath('records')).filter((name) => !name.endsWith('.md'));
    let total = 0;
    for (const [at, name] of names.entries()) {
      const catalog = await newCatalog(IDS[at % IDS.length]);
      await importInto(catalog, sharedPath('records', name));
      for (const format of XML_FORMATS) {
        const { path, records } = await exported(catalog, format);
        expect(xmlFaults([path], schemasOf(format)[0]), `${name} as ${format}`).toEqual([]);
        if (format !== 'marcxml') continue;
        // MARC::Lint asks for a second look at every title that starts like "El Capitan" or "La France", rightly filed or not.
        const verdict = marcVerdict(path);
        const warnings = verdict.warnings.filter(
          (line) => !/word, (el|la|le|der), may be an article.*\(0\)/.test(line),
        );
        expect({ ...verdict, warnings }, name).toEqual({ records, warnings: [] });
        total += records;
      }
    }
    expect(total).toBeGreaterThan(5_000);
  });
});

describe.skipIf(lacksMarcTools())('MARC', { timeout: SLOW }, () => {
  test.each(IDS)('yaz-marcdump and MARC::Lint are content with %s', async (id) => {
    const { path, records } = await exported(await sample(id), 'marcxml', OPTIONS);
    expect(marcVerdict(path)).toEqual({ records, warnings: [] });
  });

  test('a very long note goes on in further fields, and nothing is lost', async () => {
    const { path, text } = await exportedText(
      await catalogWith('bigsky', { title: 'x', description: 'é𠮷 '.repeat(5000) }),
      'marcxml',
    );
    expect(marcVerdict(path)).toEqual({ records: 1, warnings: [] });
    expect(text.match(/é𠮷/g)).toHaveLength(5000);
  });

  test('the check can fail', async () => {
    const { path, text } = await exportedText(await catalogWith('bigsky', { title: 'The mill' }), 'marcxml');
    writeFileSync(path, text.replace('ind2="4"', 'ind2="0"'));
    expect(marcVerdict(path).warnings).toEqual([expect.stringContaining('may be an article')]);
  });
});

test.each(IDS)(
  'the repository spreadsheets of %s have even rows and no byte-order mark',
  { timeout: SLOW },
  async (id) => {
    const catalog = await sample(id);
    for (const format of ['omeka', 'dspace', 'collectionbuilder']) {
      const { text, records } = await exportedText(catalog, format, { bom: true });
      expect(text).toMatch(/^[a-z]/);
      expect(csvRows(text).filter((row) => !row.parentid)).toHaveLength(records);
    }
  },
);
