/** CONTENTdm's tab-delimited import: no quoting, the file name last, and nothing after the last value. */
import { valuesIn } from '../../catalog/document.ts';
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Field, Fields, Profile } from '../../profile/types.ts';
import { joinValues } from '../../rules/values.ts';
import { oneLine } from '../../support/text.ts';
import type { ExportFormat, ExportJob } from './format.ts';

export const ROW_END = '\r\n';
const BANNED_IN_NAMES = /[\\/:*?"<>|]/g;
const BREAKS = /[\p{Cc}\u2028\u2029]/u;
const RUN_OF_BREAKS = / *[\p{Cc}\u2028\u2029][\p{Cc}\u2028\u2029 ]*/gu;

export function columnsOf(profile: Profile): Field[] {
  const file = fieldsMeaning(profile, 'file-name').slice(0, 1);
  return [...profile.fields.filter((field) => field !== file[0]), ...file];
}

export function headerLine(columns: Field[]): string {
  return columns.map(({ label }) => oneLine(label.replace(BANNED_IN_NAMES, ' '))).join('\t');
}

export function recordLine(fields: Fields, columns: Field[], { profile, tally }: ExportJob): string {
  const cells = columns.map((field) => {
    const text = joinValues(valuesIn(fields, field.id), field, profile);
    if (field.meaning === 'file-name' && text === '') tally.add(`${field.label} is empty, and CONTENTdm needs it`);
    if (!BREAKS.test(text)) return text;
    tally.add(`line breaks and tabs in ${field.label} became spaces, since CONTENTdm allows none`);
    return text.replace(RUN_OF_BREAKS, ' ').trim();
  });
  return cells.join('\t');
}

export const format: ExportFormat = {
  carries: [],
  *stream(job): Generator<string> {
    const columns = columnsOf(job.profile);
    yield headerLine(columns);
    for (const { fields } of job.records()) yield ROW_END + recordLine(fields, columns, job);
  },
};
