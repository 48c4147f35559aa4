/** A row's whole content: its placed cells, its pages, and whatever a Fieldwise export stored with it. */
import { contentOf } from '../../catalog/document.ts';
import type { RecordContent } from '../../catalog/types.ts';
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Fields, Meaning } from '../../profile/types.ts';
import { extraName } from '../sheet-cells.ts';
import type { ExaminedFile } from './examine.ts';
import { isFromOtherProfile } from './match.ts';
import { partFrom } from './pages.ts';
import type { Placed } from './place.ts';
import type { Row } from './source.ts';

export function meaningOfColumn({ matches }: ExaminedFile, name: string): Meaning | undefined {
  return matches.find(({ column }) => column.name === name)?.field?.meaning;
}

function urisCarriedOver(uris: RecordContent['uris'], { matches }: ExaminedFile): RecordContent['uris'] {
  const carried: NonNullable<RecordContent['uris']> = {};
  for (const { column, field } of matches) {
    if (field && uris?.[column.name]) carried[field.id] = { ...carried[field.id], ...uris[column.name] };
  }
  return carried;
}

function without(held: Fields | undefined, isLeftOut: (key: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(held ?? {}).filter(([key]) => !isLeftOut(key)));
}

/** `edited` is the record that a sheet's row stands for. It keeps whatever the sheet has no column for. */
export function rowContent(
  row: Row,
  kind: string,
  placed: Placed,
  file: ExaminedFile,
  edited?: RecordContent,
): RecordContent {
  const { matches, source, profile } = file;
  const stored = { ...edited, ...row.stored };
  const isForeign = isFromOtherProfile(source, profile);
  const parts = stored.parts ?? row.pages?.map((page) => partFrom(page, (name) => meaningOfColumn(file, name)));
  // An object's own row names no file, and in a catalog it goes by its first page's.
  const [fileField] = row.pages ? fieldsMeaning(profile, 'file-name') : [];
  const named = fileField && parts?.[0]?.file ? { [fileField.id]: [parts[0].file] } : {};
  return contentOf({
    kind,
    fields: {
      ...named,
      ...without(edited?.fields, (id) => matches.some(({ field }) => field?.id === id)),
      ...placed.fields,
    },
    extra: {
      ...without(edited?.extra, (name) => matches.some(({ label }) => extraName(label) === name)),
      ...placed.extra,
    },
    parts,
    file: stored.file,
    uris: isForeign ? urisCarriedOver(stored.uris, file) : stored.uris,
    kept: isForeign ? undefined : stored.kept,
  });
}
