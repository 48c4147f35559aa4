/** One value as MARC fields, in the form that its tag calls for. */
import type { Catalog } from '../../../catalog/types.ts';
import { languagesNamed } from '../../../rules/codes/languages.ts';
import { isoText } from '../../../rules/dates/calendar.ts';
import { readDate } from '../../../rules/dates/read.ts';
import type { DatePoint } from '../../../rules/dates/types.ts';
import { webAddress } from '../addresses.ts';
import { type Agent, agentReader } from '../agents.ts';
import { type Entry, rightsIn, thesaurusOf } from '../entries.ts';
import type { Slot } from './crosswalk.ts';
import { type DataField, dataField, type Subfield, withPeriod } from './field.ts';

export type Placed = Entry & Slot;

const DOUBT_MARKS = { about: '~', probably: '?' };

const note = ({ field, value }: Entry): DataField =>
  withPeriod(dataField('500', '##', ['a', `${field.label}: ${value}`]));

/** `block` is the tag's first digit. A name that may be a person's or a body's is left uncontrolled, in 720. */
function nameField(block: string, { name, dates, roles, is }: Agent, uri?: string): DataField {
  const parts: Subfield[] =
    is === 'person' && dates
      ? [
          ['a', name],
          ['d', dates],
        ]
      : [['a', dates ? `${name}, ${dates}` : name]];
  parts.push(...roles.map((role): Subfield => ['e', role]));
  const subfields = parts.map(
    ([code, text], at): Subfield => [code, at === parts.length - 1 || text.endsWith('-') ? text : `${text},`],
  );
  const second = block === '6' ? '0' : '#';
  if (is === 'person') return withPeriod(dataField(`${block}00`, `1${second}`, ...subfields, ['0', uri]));
  if (is === 'body') return withPeriod(dataField(`${block}10`, `2${second}`, ...subfields, ['0', uri]));
  return withPeriod(dataField('720', '##', ...subfields));
}

/** Nothing in a heading says what kind each subdivision is, except that years are years. */
function headingField(placed: Placed, catalog: Catalog): DataField {
  const { tag, indicators, source, value, uri } = placed;
  const agent = tag === '650' && thesaurusOf(placed) === 'naf' ? agentReader(catalog)(value) : undefined;
  if (agent?.is) return nameField('6', agent, uri);
  const [main = value, ...subdivisions] = value.split(/ ?-- ?/).filter(Boolean);
  const rest = subdivisions.map((text): Subfield => [/^(?:\d{4}|\d+\w\w century)/.test(text) ? 'y' : 'x', text]);
  return withPeriod(dataField(tag, indicators, ['a', main], ...rest, ['2', source], ['0', uri]));
}

/** MARC's codes are those of ISO 639-2/B, whichever a guideline uses. */
function languageFields(placed: Placed): DataField[] {
  const [language] = languagesNamed(placed.value);
  const { two, three } = language ?? {};
  const isCode = language && [language.one, two, three].includes(placed.value);
  return [
    ...(two ? [dataField('041', placed.indicators, ['a', two])] : []),
    ...(!two && three ? [dataField('041', '07', ['a', three], ['2', 'iso639-3'])] : []),
    ...(isCode ? [] : [withPeriod(dataField('546', '##', ['a', placed.value]))]),
  ];
}

function codedDate(placed: Placed): DataField {
  const reading = readDate(placed.value, new Date());
  if (reading.kind !== 'date' || (reading.date.end && placed.subfield !== 'k')) return note(placed);
  const { start, end } = reading.date;
  const text = (point: DatePoint): string => isoText(point) + (point.doubt ? DOUBT_MARKS[point.doubt] : '');
  return dataField('046', '##', [placed.subfield, text(start)], ['l', end && text(end)], ['2', 'edtf']);
}

function plainField({ tag, indicators, subfield, value, source }: Placed): DataField {
  // A reproduction note must first say what kind of reproduction it is.
  const opening = tag === '533' && subfield !== 'a' ? 'Electronic reproduction.' : undefined;
  const field = dataField(tag, indicators, ['a', opening], [subfield, value], ['2', source]);
  return tag.startsWith('5') && tag !== '542' ? withPeriod(field) : field;
}

/** Any field but 245 and 260, which gather several values. */
export function fieldsFor(placed: Placed, catalog: Catalog, isMainEntry: boolean): DataField[] {
  const { tag, value, uri } = placed;
  const address = webAddress(value);
  if (placed.needsLabel) return [note(placed)];
  if (/^[17][01]0$/.test(tag)) return [nameField(isMainEntry ? '1' : '7', agentReader(catalog)(value), uri)];
  if (/^65[015]$/.test(tag)) return [headingField(placed, catalog)];
  if (tag === '041') return languageFields(placed);
  if (tag === '046') return [codedDate(placed)];
  if (tag === '020')
    return [dataField(tag, '##', [placed.subfield, value.replace(/^ISBN\S*\s*|(?<=\d)[ -](?=[\dX])/gi, '')])];
  if (/^7[78]/.test(tag) && address) return [dataField(tag, placed.indicators, ['o', address])];
  if (tag === '540') {
    const rights = rightsIn(value);
    return [
      withPeriod(dataField(tag, '##', ['a', address ? undefined : rights.text], ['u', rights.address ?? address])),
    ];
  }
  return [plainField(placed)];
}
