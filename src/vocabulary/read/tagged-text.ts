/** Records as tagged lines: TGM's indented "BT: value", and MeSH's "MH = value". */
import { append } from './collector.ts';
import { type Input, linesOf, malformed, type Sink } from './input.ts';
import { meshDraft, thesaurusDraft, type Values } from './tagged-records.ts';

type Fields = Partial<Record<string, string[]>>;

const TIMESTAMP = /^[\d/ APM-]*\d:\d\d[\d:/ APM-]*$/;

function valuesOf(fields: Fields): Values {
  return (tag) => fields[tag] ?? [];
}

export function isThesaurusText({ head }: Input): boolean {
  return /^[ \t\u00a0]+(USE|UF|BT|NT|RT|SN|TNR):/m.test(head);
}

export async function readThesaurusText(input: Input, { terms }: Sink): Promise<void> {
  let record: { label: string; line: number; fields: Fields } | undefined;
  let field: { values: string[]; indent: number } | undefined;
  let isNumbered = false;
  function finish(): void {
    if (!record || TIMESTAMP.test(record.label)) return;
    // In TGM the number ends every record, which shows up a file that was cut short.
    if (isNumbered && !record.fields.TNR)
      throw malformed(input.name, record.line, `"${record.label}" has no TNR line, so its record is not whole`);
    isNumbered ||= valuesOf(record.fields)('TNR').some((number) => number.startsWith('tgm'));
    terms.add(thesaurusDraft(record.label, valuesOf(record.fields)));
  }
  for await (const [line, number] of linesOf(input)) {
    const text = line.trim();
    if (!text) continue;
    const indent = line.search(/\S/);
    const [, tag, value = ''] = /^([A-Za-z]+):\s*(.*)/.exec(text) ?? [];
    if (indent === 0) {
      finish();
      record = { label: text, line: number, fields: Object.create(null) };
      field = undefined;
    } else if (field && indent > field.indent + (tag ? 4 : 0)) {
      field.values.push(`${field.values.pop()} ${text}`);
    } else if (record && tag) {
      append(record.fields, tag, value);
      field = { values: record.fields[tag] as string[], indent };
    } else throw malformed(input.name, number, 'an indented line should follow a term and look like "BT: Buildings"');
  }
  finish();
}

export function isMeshText({ head }: Input): boolean {
  return /^\s*\*NEWRECORD/.test(head);
}

export async function readMeshText(input: Input, { terms }: Sink): Promise<void> {
  let fields: Fields = Object.create(null);
  function finish(): void {
    const values = valuesOf(fields);
    const variants = [...values('PRINT ENTRY'), ...values('ENTRY')].map((entry) => entry.replace(/\|.*/, ''));
    const draft = { label: values('MH')[0] ?? '', definition: values('MS')[0], variants, related: values('FX') };
    terms.add(meshDraft(draft, values('UI')[0], values('MN')));
    fields = Object.create(null);
  }
  for await (const [line, number] of linesOf(input)) {
    const [, tag, value = ''] = /^([A-Z][\w ]*?) = ?(.*)/.exec(line) ?? [];
    if (tag) append(fields, tag, value);
    else if (line.trim() === '*NEWRECORD') finish();
    else if (line.trim()) throw malformed(input.name, number, 'a line should look like "MH = Malaria"');
  }
  finish();
}
