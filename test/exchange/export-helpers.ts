import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { exportCatalog } from '../../src/exchange/export/run.ts';
import { readValues } from '../../src/rules/values.ts';
import { scratchFolder } from '../support/cli.ts';
import { sharedPath } from '../support/needs.ts';
import { exported, newCatalog } from './helpers.ts';

export const IN_COPYRIGHT = 'http://rightsstatements.org/vocab/InC/1.0/';
export const SIDES = [
  { file: 'card 1a.tif', label: 'Front' },
  { file: 'card 1b.tif', label: 'Back', transcript: 'Dear Ann,\nwish you were here' },
];

/** Each record is its fields, with `_` for anything else that it has. A lone value needs no list. */
export async function catalogWith(profile: string, ...records) {
  const catalog = await newCatalog(profile);
  const inputs = records.map(({ _, ...fields }) => ({
    kind: 'item',
    status: 'saved',
    fields: Object.fromEntries(Object.entries(fields).map(([id, values]) => [id, [values].flat()])),
    ..._,
  }));
  await catalog.saveAll(inputs, 'test');
  return catalog;
}

/** Every field filled with the guideline's own examples, a record for each of the first few. */
export function fullRecords(profile) {
  return [0, 1, 2].map((turn) => {
    const fields = profile.fields.map((field) => {
      const text = field.examples[turn % field.examples.length]?.value ?? `Some ${field.label}`;
      return [field.id, readValues(text, field, profile)];
    });
    return { ...Object.fromEntries(fields), _: { parts: turn === 2 ? SIDES : undefined } };
  });
}

const AWKWARD = [
  '<b>"R&D"</b> ]]> &amp; a::b||c\\',
  'one\u0001\u000btwo\u001b[2J\uffff\ud800 𠮷 Zoë',
  'line\r\n\tbreak',
  '\u0002',
  'https://exämple.org/a[1]%zz#b#c|{d}',
  '--',
  '../../con',
  '=1+1',
  'word '.repeat(60).trim(),
];

export function awkwardRecords(profile) {
  const everywhere = AWKWARD.map((text, at) => ({
    ...Object.fromEntries(profile.fields.map(({ id, repeatable }) => [id, repeatable ? [text, 'x'] : text])),
    _: {
      id: text.slice(0, 20),
      uris: Object.fromEntries(profile.fields.map(({ id }) => [id, { [text]: text }])),
      parts: at % 2 ? [{ file: text, label: text, transcript: text }, ...SIDES] : undefined,
    },
  }));
  return [...everywhere, {}];
}

export async function exportedText(catalog, format: string, options = {}) {
  const report = await exported(catalog, format, options);
  return { ...report, text: readFileSync(report.path, 'utf8'), said: report.notes.join('\n') };
}

export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.\w+$/.test(name))
    .sort();

export async function exportedFolder(catalog, format: string, options = {}) {
  const folder = join(scratchFolder(), 'out/');
  const report = await exportCatalog(catalog, { path: folder, overwrite: false }, { format, drafts: true, ...options });
  const names = filesIn(folder);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { ...report, names, read, paths: names.map((name) => join(folder, name)), said: report.notes.join('\n') };
}

/** Each row's filled cells, as lists by heading. */
export function csvRows(text: string) {
  const [headings, ...rows] = parse(text);
  return rows.map((cells) => {
    const row: Record<string, string[]> = {};
    for (const [at, cell] of cells.entries()) if (cell) row[headings[at]] = [...(row[headings[at]] ?? []), cell];
    return row;
  });
}

/** OAI-PMH with DCMI's container in CONTENTdm's namespace, made of the official schemas. */
function qualifiedResponseSchema() {
  const path = join(scratchFolder(), 'response.xsd');
  const load = (namespace, file) =>
    `<import namespace="${namespace}" schemaLocation="${sharedPath('schemas', file)}"/>`;
  writeFileSync(
    path,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="http://purl.org/dc/terms/"
      targetNamespace="http://worldcat.org/xmlschemas/qdc-1.0/">
      ${load('http://www.openarchives.org/OAI/2.0/', 'OAI-PMH.xsd')}${load('http://purl.org/dc/terms/', 'dcterms.xsd')}
      <element name="qualifieddc" type="t:elementOrRefinementContainer"/></schema>`,
  );
  return path;
}

/** For the one document, and for a folder's files. Rosetta has no schema here, so it is only checked for form. */
export function schemasOf(format: string) {
  const names = {
    oai_dc: ['oai-pmh-with-oai_dc.xsd', 'oai_dc.xsd'],
    qdc: [undefined, 'qualifieddc.xsd'],
    mods: ['mods-3-7.xsd', 'mods-3-7.xsd'],
    marcxml: ['MARC21slim.xsd', 'MARC21slim.xsd'],
  }[format];
  return names?.map((name) => (name ? sharedPath('schemas', name) : qualifiedResponseSchema())) ?? [];
}

export function xmlFaults(paths: string[], schema?: string) {
  const { status, stderr } = spawnSync(
    'xmllint',
    ['--nonet', '--noout', ...(schema ? ['--schema', schema] : []), ...paths],
    {
      env: { ...process.env, XML_CATALOG_FILES: sharedPath('schemas', 'catalog.xml') },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    },
  );
  const faults = stderr.split('\n').filter((line) => line && !line.endsWith(' validates'));
  return status === 0 || faults.length > 0 ? faults.slice(0, 10) : [`xmllint ended with ${status}`];
}

const LINT = `use MARC::File::USMARC; use MARC::Lint; binmode STDOUT, ':utf8';
  my ($file, $lint, $count) = (MARC::File::USMARC->in($ARGV[0]), MARC::Lint->new, 0);
  while (my $record = $file->next) {
    $count++; $lint->check_record($record);
    print "$_ in ", $record->title, "\\n" for $record->warnings, $lint->warnings;
  }
  print $count`;

/** Has yaz-marcdump turn MARCXML into binary MARC, and MARC::Lint read that. */
export function marcVerdict(path: string) {
  const binary = spawnSync('yaz-marcdump', ['-i', 'marcxml', '-o', 'marc', path], { maxBuffer: 1 << 28 });
  writeFileSync(`${path}.mrc`, binary.stdout);
  const lint = spawnSync('perl', ['-e', LINT, `${path}.mrc`], { encoding: 'utf8' });
  const lines = lint.stdout.split('\n');
  return { records: Number(lines.pop()), warnings: [String(binary.stderr), lint.stderr, ...lines].filter(Boolean) };
}
