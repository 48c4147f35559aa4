import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createCatalog } from '../../src/catalog/open.ts';
import { findingKey } from '../../src/rules/engine.ts';
import { fileWith } from '../exchange/helpers.ts';
import { sandbox } from '../support/cli.ts';

const SLOW = 60_000;
const RIGHTS = 'In Copyright; http://rightsstatements.org/vocab/InC/1.0/';
const defaults = { collection_id: ['ABC001'], rights: [RIGHTS] };
const SHEET = 'Title,File Format,File Name\nMill,image/jpg,a.jpg\n\nDam,image/jpg,A.JPG\n';

async function withRecords(...records) {
  const person = sandbox();
  const catalog = await createCatalog(person.catalog, 'nyheritage', { defaults });
  for (const record of records)
    catalog.save({ kind: 'item', status: 'saved', ...record, fields: { ...defaults, ...record.fields } });
  return person;
}

test(
  'check FILE needs no catalog, and gives row and column, or one entry for a habit',
  () => {
    const { run, catalog } = sandbox();
    const args = ['check', fileWith(SHEET), '--profile', 'nyheritage'];
    const { status, stdout } = run([...args, '--json']);
    const { records } = JSON.parse(stdout);
    expect([status, records.length, existsSync(catalog)]).toEqual([1, 2, false]);
    expect(records[1].findings).toContainEqual(
      expect.objectContaining({
        rule: 'not-unique',
        row: 4,
        column: 'File Name',
        message: expect.stringContaining('Row 2 of this file'),
      }),
    );
    expect(run(args).stdout.match(/Format of Digital.*/g)?.[0]).toBe(
      'Format of Digital (column "File Format"), in 2 records',
    );
  },
  SLOW,
);

test(
  'import shows the match and goes ahead; a damaged file imports nothing',
  async () => {
    const { run, json } = await withRecords();
    expect(run(['import', fileWith(`${SHEET}"Barn,,c.jpg\n`)]).status).toBe(2);
    const { status, stderr, stdout } = run(['import', fileWith(SHEET), '--fix', '--json']);
    expect(stderr).toMatch(/File Format +→ Format of Digital/);
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { rows: 2, added: 2, saved: 1, drafts: 1 }]);
    expect(json(['check']).records).toHaveLength(2);
  },
  SLOW,
);

test(
  'check respects kept warnings, fixes what is certain, and names damaged files',
  async () => {
    const { run, json, catalog } = await withRecords({
      fields: { title: ['The mill'], file_name: ['a.jpg'], language: ['German'] },
    });
    const [{ id, findings }] = json(['check', '--fix']).records;
    expect(findings.filter(({ field }) => field === 'language')).toEqual([]);
    const path = join(catalog, 'records', id.at(-1), `${id}.json`);
    const kept = findings.map(findingKey);
    expect(kept).not.toEqual([]);
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), kept }));
    expect(json(['check']).records).toEqual([{ id, findings: [] }]);
    writeFileSync(path, '{');
    expect(run(['check'])).toMatchObject({ status: 1, stderr: expect.stringContaining(`${id}.json`) });
  },
  SLOW,
);

test(
  "export defaults to the profile's target, says what it left out, and never overwrites unasked",
  async () => {
    const { run, folder } = await withRecords(
      { fields: { title: ['"Hey!"'], notes: ['a\r\n\tb'], file_name: ['a.jpg'] }, extra: { Donor: ['Ann'] } },
      { status: 'draft', fields: { title: ['Dam'] } },
    );
    const { stdout, stderr } = run(['export']);
    expect(stdout).toMatch(/^Title\t[^\n]*\tFile Name\r\n"Hey!"\t[^\n]*\ta b\t[^\n]*\ta\.jpg$/);
    expect(stderr).toMatch(/1 draft.*matched no field.*Notes became spaces/s);
    writeFileSync(join(folder, 'out.json'), 'mine');
    expect(run(['export', '--out', 'out.json'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(readFileSync(join(folder, 'out.json'), 'utf8')).toBe('mine');
    run(['export', '--out', 'out.json', '--force', '--drafts']);
    expect(JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8')).records).toHaveLength(2);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  },
  SLOW,
);
