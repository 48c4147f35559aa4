/** The export formats. Each one's code is loaded only when it is used. */
import { UserError } from '../../support/errors.ts';
import { listed } from '../../support/text.ts';
import type { ExportFormat } from './format.ts';

export interface FormatEntry {
  name: string;
  /** What it is for, in a few words. */
  summary: string;
  extension: string;
  load(): Promise<{ format: ExportFormat }>;
}

export const EXPORT_FORMATS: readonly FormatEntry[] = [
  {
    name: 'contentdm',
    summary: 'Tab-delimited text for CONTENTdm',
    extension: 'txt',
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
];

export function requireFormat(name: string): FormatEntry {
  const entry = EXPORT_FORMATS.find((format) => format.name === name.toLowerCase());
  if (entry) return entry;
  const names = EXPORT_FORMATS.map((format) => format.name);
  throw new UserError(`There is no export format called "${name}".`, `Use ${listed(names, 'or')}.`);
}
