/** Writing XML a record at a time. Whatever the text holds, the result is well formed. */
import type { CatalogRecord } from '../../catalog/types.ts';
import type { FolderEntry } from '../../support/atomic-folder.ts';
import type { ExportJob } from './format.ts';
import { recordNamer } from './record-files.ts';

export type Attributes = Record<string, string | undefined>;

export interface XmlNode {
  name: string;
  attributes: Attributes;
  content: string | XmlNode[];
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
export const XSI: Attributes = { 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance' };
export const XLINK: Attributes = { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
export const DC: Attributes = { 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' };
export const DCTERMS: Attributes = { 'xmlns:dcterms': 'http://purl.org/dc/terms/' };

const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Word processors use the vertical tab and the form feed for breaks, so words must not run together without them. */
const allowed = (text: string): string => text.replace(FORBIDDEN, (mark) => (/\s/.test(mark) ? ' ' : ''));

const escaped = (text: string, marks: RegExp): string =>
  allowed(text).replace(marks, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);

export function node(name: string, content: XmlNode['content'], attributes: Attributes = {}): XmlNode {
  return { name, attributes, content };
}

export function openingTag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(value, /[&<>"\t\n\r]/g)}"`,
  );
  return `<${name}${given.join('')}>`;
}

export function xmlText({ name, attributes, content }: XmlNode, depth: number = 0): string {
  const indent = '  '.repeat(depth);
  const inside =
    typeof content === 'string'
      ? escaped(content, /[&<>\r]/g)
      : `\n${content.map((child) => xmlText(child, depth + 1)).join('')}${indent}`;
  return `${indent}${openingTag(name, attributes)}${inside}</${name}>\n`;
}

/** The records without the characters that XML forbids, whose loss is reported. */
export function* xmlRecords({ records, fields, tally }: ExportJob): Generator<CatalogRecord> {
  for (const record of records()) {
    const isAllowed = (text: string = ''): boolean => text.search(FORBIDDEN) < 0;
    const spoiled = fields.filter(({ id }) => record.fields[id]?.every(isAllowed) === false);
    const pagesAreAllowed = record.parts?.every(({ file, label, transcript }) =>
      [file, label, transcript].every(isAllowed),
    );
    const places = [...spoiled.map(({ label }) => label), ...(pagesAreAllowed === false ? ['the pages'] : [])];
    tally.add(...places.map((place) => `invisible characters that XML forbids were taken out of ${place}`));
    const mended = spoiled.map(({ id }) => [id, record.fields[id]?.map(allowed).filter((value) => value.trim())]);
    yield { ...record, fields: { ...record.fields, ...Object.fromEntries(mended) } };
  }
}

export type RecordWriter = (record: CatalogRecord, job: ExportJob) => XmlNode;

/** All the records under one root. */
export function* xmlDocument(
  job: ExportJob,
  root: string,
  attributes: Attributes,
  write: RecordWriter,
): Generator<string> {
  yield `${XML_DECLARATION}${openingTag(root, attributes)}\n`;
  for (const record of xmlRecords(job)) yield xmlText(write(record, job), 1);
  yield `</${root}>\n`;
}

/** A file for each record. `attributes` are those that its root needs when it stands alone. */
export function* xmlFiles(job: ExportJob, attributes: Attributes, write: RecordWriter): Generator<FolderEntry> {
  const nameOf = recordNamer(job.profile);
  for (const record of xmlRecords(job)) {
    const root = write(record, job);
    const text = xmlText({ ...root, attributes: { ...attributes, ...root.attributes } });
    yield { path: [`${nameOf(record)}.xml`], chunks: [XML_DECLARATION + text] };
  }
}
