/** MARCXML: whole records, with the fields that gather several values. */
import type { CatalogRecord } from '../../../catalog/types.ts';
import { oneLine } from '../../../support/text.ts';
import { fileAddress, itemAddress, webAddress } from '../addresses.ts';
import { type Entry, entriesOf, withYearsJoined } from '../entries.ts';
import type { ExportFormat, ExportJob } from '../format.ts';
import { isCompound, partsOf } from '../record-files.ts';
import { node, type XmlNode, XSI, xmlDocument, xmlFiles } from '../xml.ts';
import { fixedData, languageCode, leader } from './control.ts';
import { hasMarcPlace, slotFor } from './crosswalk.ts';
import { continued, type DataField, dataField, fitBinaryMarc, type Subfield, withPeriod } from './field.ts';
import { titleStatement } from './title.ts';
import { fieldsFor, type Placed } from './values.ts';

const SLIM = 'http://www.loc.gov/MARC21/slim';
const NAMESPACES = {
  xmlns: SLIM,
  ...XSI,
  'xsi:schemaLocation': `${SLIM} http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd`,
};
const NO_TITLE = '[Title not given]';

/** "Place : Publisher, date." */
function imprint(placed: Placed[]): DataField[] {
  const parts = placed.toSorted((a, b) => a.subfield.localeCompare(b.subfield));
  const subfields = parts.map(({ subfield, value }, at): Subfield => {
    const next = parts[at + 1]?.subfield;
    return [subfield, next === undefined ? value : value + (next === 'c' ? ',' : ' :')];
  });
  return parts.length > 0 ? [withPeriod(dataField('260', '##', ...subfields))] : [];
}

/** A point, as a box whose sides meet. */
function coordinates([latitude, longitude]: Entry[]): DataField[] {
  if (!latitude || !longitude) return [];
  const [north, east] = [latitude.value, longitude.value];
  return [dataField('034', '0#', ['a', 'a'], ['d', east], ['e', east], ['f', north], ['g', north])];
}

function links(record: CatalogRecord, placed: Placed[], job: ExportJob): DataField[] {
  const page = itemAddress(record, job);
  const isNew = page && !placed.some(({ tag, value }) => tag === '856' && webAddress(value) === page);
  const parts = partsOf(record, job.profile).map((part) => ({ ...part, label: oneLine(part.label) }));
  const labels = parts.map(({ label }) => label).filter(Boolean);
  if (parts.some(({ transcript }) => transcript)) job.tally.add("the pages' transcripts were left out");
  return [
    ...(isNew ? [dataField('856', '40', ['u', page])] : []),
    ...(labels.length > 0 ? [withPeriod(dataField('505', '0#', ['a', labels.join(' -- ')]))] : []),
    ...parts.flatMap(({ file, label }) => {
      const address = fileAddress(file, record, job);
      if (address) return [dataField('856', '40', ['3', label], ['u', address])];
      return isCompound(record) ? [dataField('856', '##', ['3', label], ['f', oneLine(file)])] : [];
    }),
  ];
}

/** All the languages share one field 041. */
function withLanguagesTogether(fields: DataField[]): DataField[] {
  const coded = fields.filter(({ tag, indicators }) => tag === '041' && !indicators.endsWith('7'));
  const subfields = coded.flatMap((field) => field.subfields);
  return fields.flatMap((field) =>
    field === coded[0] ? [{ ...field, subfields }] : coded.includes(field) ? [] : [field],
  );
}

function dataFields(record: CatalogRecord, entries: Entry[], job: ExportJob): DataField[] {
  const axes = ['latitude', 'longitude'].flatMap((axis) => entries.find(({ field }) => field.meaning === axis) ?? []);
  const point = coordinates(axes);
  const placed = entries
    .filter((entry) => point.length === 0 || !axes.includes(entry))
    .map((entry): Placed => ({ ...entry, ...slotFor(entry) }));
  const [title, ...otherTitles] = placed.filter(({ tag }) => tag === '245');
  const mainEntry = placed.find(({ tag }) => tag.startsWith('1'));
  const single = placed
    .filter(({ tag }) => tag !== '245' && tag !== '260')
    .flatMap((each) => fieldsFor(each, job.catalog, each === mainEntry));
  if (!title) job.tally.add(`there is no title, which MARC needs, so "${NO_TITLE}" was written`);
  const hasMainEntry = single.some(({ tag }) => tag.startsWith('1'));
  const all = [
    titleStatement(title?.value ?? NO_TITLE, languageCode(entries), hasMainEntry),
    ...otherTitles.map(({ value }) => dataField('246', '33', ['a', value])),
    ...imprint(placed.filter(({ tag }) => tag === '260')),
    ...point,
    ...withLanguagesTogether(single),
    ...links(record, placed, job),
  ];
  const filled = all.filter(({ subfields }) => subfields.length > 0);
  return filled.flatMap(continued).sort((a, b) => Number(a.tag) - Number(b.tag));
}

function marcRecord(record: CatalogRecord, job: ExportJob): XmlNode {
  const given = withYearsJoined(entriesOf(record, job.fields));
  const broken = given.filter(({ value }) => /[\t\n\r]/.test(value));
  job.tally.add(...broken.map(({ field }) => `line breaks and tabs in ${field.label} became spaces, as MARC needs`));
  const entries = given.map((entry) => ({ ...entry, value: oneLine(entry.value) })).filter(({ value }) => value);
  const fields = dataFields(record, entries, job);
  if (!fitBinaryMarc(fields)) job.tally.add('there is more text than a system that stores binary MARC can take');
  return node('record', [
    node('leader', leader(entries)),
    node('controlfield', oneLine(record.id), { tag: '001' }),
    node('controlfield', fixedData(record, entries), { tag: '008' }),
    ...fields.map(({ tag, indicators, subfields }) => {
      const [ind1, ind2] = indicators.replaceAll('#', ' ');
      const content = subfields.map(([code, text]) => node('subfield', text, { code }));
      return node('datafield', content, { tag, ind1, ind2 });
    }),
  ]);
}

export const format: ExportFormat = {
  carries: ['parts'],
  hasPlaceFor: hasMarcPlace,
  stream: (job) => xmlDocument(job, 'collection', NAMESPACES, marcRecord),
  files: (job) => xmlFiles(job, NAMESPACES, marcRecord),
};
