/** Whole records with their ids, one to a line, after an outline of their profile. */
import { JSON_FORMAT_VERSION, outlineOf } from '../json-outline.ts';
import type { ExportFormat } from './format.ts';

export const format: ExportFormat = {
  carries: ['extra', 'parts', 'all-kinds'],
  *stream({ catalog, records }): Generator<string> {
    yield `{"fieldwise":${JSON_FORMAT_VERSION},\n"profile":${JSON.stringify(outlineOf(catalog.profile))},\n"records":[`;
    let comma = '';
    for (const record of records()) {
      yield `${comma}\n${JSON.stringify(record)}`;
      comma = ',';
    }
    yield '\n]}\n';
  },
};
