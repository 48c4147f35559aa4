/** The export formats. Each one's code is loaded only when it is used. */
import { extname } from 'node:path';
import type { Target } from '../../profile/targets.ts';
import type { Profile } from '../../profile/types.ts';
import { UserError } from '../../support/errors.ts';
import { listed } from '../../support/text.ts';
import type { ExportFormat, TargetOptions } from './format.ts';

export interface FormatEntry {
  name: Target;
  /** What it is for, in a few words. */
  summary: string;
  extension: string;
  /** The options that it reads. */
  takes?: readonly (keyof TargetOptions)[];
  load(): Promise<{ format: ExportFormat }>;
}

export const EXPORT_FORMATS: readonly FormatEntry[] = [
  {
    name: 'contentdm',
    summary: 'Tab-delimited text for CONTENTdm',
    extension: 'txt',
    takes: ['bom', 'scans'],
    load: () => import('./contentdm.ts'),
  },
  { name: 'xlsx', summary: 'An Excel workbook, for people', extension: 'xlsx', load: () => import('./xlsx.ts') },
  { name: 'csv', summary: 'A spreadsheet as plain text, for people', extension: 'csv', load: () => import('./csv.ts') },
  {
    name: 'json',
    summary: 'Everything, for another Fieldwise catalog',
    extension: 'json',
    load: () => import('./json.ts'),
  },
  {
    name: 'oai_dc',
    summary: 'Simple Dublin Core XML, for harvesters',
    extension: 'xml',
    takes: ['itemUrl', 'institution', 'repository'],
    load: async () => ({ format: (await import('./oai.ts')).simpleFormat }),
  },
  {
    name: 'qdc',
    summary: 'Qualified Dublin Core XML, for harvesters',
    extension: 'xml',
    takes: ['itemUrl', 'institution', 'repository'],
    load: async () => ({ format: (await import('./oai.ts')).qualifiedFormat }),
  },
  {
    name: 'rosetta',
    summary: 'XML for a deposit in Rosetta',
    extension: 'xml',
    takes: ['fileUrl', 'scans'],
    load: () => import('./rosetta.ts'),
  },
  {
    name: 'marcxml',
    summary: 'MARC records, for a library catalog',
    extension: 'xml',
    takes: ['itemUrl', 'fileUrl'],
    load: () => import('./marc/record.ts'),
  },
  {
    name: 'mods',
    summary: 'MODS XML, for a DPLA hub',
    extension: 'xml',
    takes: ['itemUrl', 'fileUrl', 'institution'],
    load: () => import('./mods.ts'),
  },
  {
    name: 'omeka',
    summary: 'A spreadsheet for Omeka S',
    extension: 'csv',
    takes: ['fileUrl'],
    load: () => import('./omeka.ts'),
  },
  {
    name: 'dspace',
    summary: 'A spreadsheet for DSpace',
    extension: 'csv',
    takes: ['collection'],
    load: () => import('./dspace.ts'),
  },
  {
    name: 'collectionbuilder',
    summary: 'A spreadsheet for a CollectionBuilder site',
    extension: 'csv',
    takes: ['fileUrl'],
    load: () => import('./collectionbuilder.ts'),
  },
];

function findFormat(name: string): FormatEntry | undefined {
  return EXPORT_FORMATS.find((format) => format.name === name.toLowerCase().replace('-', '_'));
}

const namesOf = (entries: readonly FormatEntry[]): string =>
  listed(
    entries.map(({ name }) => name),
    'or',
  );

export function requireFormat(name: string): FormatEntry {
  const entry = findFormat(name);
  if (entry) return entry;
  throw new UserError(`There is no export format called "${name}".`, `Use ${namesOf(EXPORT_FORMATS)}.`);
}

/** The format when none is named. "review.xlsx" says plainly what is wanted; "records.xml" could mean five things. */
export function formatFor(profile: Profile, path: string = ''): FormatEntry {
  const extension = extname(path).slice(1).toLowerCase().replace('tsv', 'txt');
  const alike = EXPORT_FORMATS.filter((entry) => entry.extension === extension);
  const entry = requireFormat(profile.target);
  if (alike.length === 0 || alike.includes(entry)) return entry;
  const named = alike.find(({ name }) => name === extension);
  if (named) return named;
  throw new UserError(
    `${profile.name} is usually exported as ${profile.target}, which does not fit the name ${path}.`,
    `Say what you want with --format, such as ${namesOf(alike)}.`,
  );
}
