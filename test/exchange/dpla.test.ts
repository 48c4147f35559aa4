import { expect, test } from 'vitest';
import { dplaFindings, hostGivesAddress, recordAsRead } from '../../src/exchange/export/dpla.ts';
import { sandbox } from '../support/cli.ts';
import { catalogWith, IN_COPYRIGHT } from './export-helpers.ts';
import { fileWith } from './helpers.ts';

const GOOD = {
  title: 'Hat',
  digital_publisher: 'Library',
  uri: 'https://example.org/1',
  rights: `In Copyright; ${IN_COPYRIGHT}`,
};

async function verdict(id: string, fields, options = {}) {
  const catalog = await catalogWith(id, fields);
  const { profile } = catalog;
  const read = recordAsRead([...catalog.records()][0], { profile, options });
  const findings = dplaFindings({ ...read, hostGivesAddress: hostGivesAddress(profile) }, profile);
  return findings.map(({ severity, rule, field }) => `${severity} ${rule} ${field}`);
}

test.each([
  [{}, undefined],
  [{ title: [] }, 'no-title title'],
  [{ digital_publisher: [] }, 'no-provider digital_publisher'],
  [{ uri: 'item 1' }, 'no-item-url uri'],
  [{ uri: [], identifier: ['A1', 'http://example.org/1'] }, undefined],
  [{ uri: 'http://192.0.2.7:8080/1' }, 'ip-address uri'],
  [{ uri: 'http://[2001:db8::1]/1' }, 'ip-address uri'],
  [{ rights: [], rights_holder: 'Ann' }, 'no-rights rights'],
  [{ rights: 'Ask the library.' }, undefined],
  [{ license: 'https://creativecommons.org/licenses/by/4.0/' }, 'two-rights rights'],
  [{ license: 'https://rightsstatements.org/page/InC/1.0/?language=en' }, 'two-rights rights'],
  [{ license: 'Ask us, or see https://creativecommons.org/licenses/by/4.0/ for more' }, undefined],
])('%j: %s', async (change, reason) => {
  expect(await verdict('binghamton', { ...GOOD, ...change })).toEqual(reason ? [`error dpla-${reason}`] : []);
});

test('an address that the host will add is only a warning, and a pattern settles it', async () => {
  const record = { title: 'Hat', contributing_institution: 'Library', rights: IN_COPYRIGHT, file_name: 'a.jpg' };
  expect(await verdict('bigsky', record)).toEqual(['warning dpla-no-item-url item-url']);
  expect(await verdict('bigsky', record, { itemUrl: 'https://example.org/{stem}' })).toEqual([]);
});

test('the command names the records of a catalog or a feed', { timeout: 60_000 }, async () => {
  const { run } = sandbox();
  const check = (...args) => {
    const { status, stdout } = run(['check', '--for', 'dpla', '--json', ...args]);
    return [status, ...JSON.parse(stdout).records.map(({ findings }) => findings.map(({ rule }) => rule))];
  };
  const { folder } = await catalogWith('binghamton', GOOD, { ...GOOD, uri: [] });
  expect(check('--catalog', folder)).toEqual([1, [], ['dpla-no-item-url']]);
  expect(check('--catalog', folder, '--item-url', 'https://example.org/{id}')).toEqual([0, [], []]);

  const record = (header, more = '') => `<record><header>${header}</header><metadata><dc><title>Hat</title>
    <publisher>Library</publisher><identifier>https://example.org/1</identifier>
    <rights>${IN_COPYRIGHT}</rights>${more}</dc></metadata></record>`;
  const id = '<identifier>oai:a.org:1</identifier>';
  const feed = `<ListRecords>${record(id)}${record('')}${record(id, `<rights>${IN_COPYRIGHT}</rights>`)}</ListRecords>`;
  expect(check(fileWith(feed, 'feed.xml'), '--profile', 'nyheritage')).toEqual([
    1,
    [],
    ['dpla-no-identifier'],
    ['dpla-two-rights'],
  ]);
});
