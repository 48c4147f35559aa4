/** The scans that belong to a record, and safe names for the files that an export writes. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { valuesIn } from '../../catalog/document.ts';
import type { CatalogRecord, Part, RecordContent } from '../../catalog/types.ts';
import { fieldsMeaning } from '../../profile/fields.ts';
import type { Profile } from '../../profile/types.ts';
import type { FolderEntry } from '../../support/atomic-folder.ts';
import { fold } from '../../support/text.ts';
import type { ExportJob } from './format.ts';

const LONGEST_NAME = 60;
const UNSAFE_IN_NAMES = /[\\/:*?"<>|\p{Cc}\p{Cs}]|^\.|[. ]$/gu;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

export function isCompound({ parts }: RecordContent): boolean {
  return parts !== undefined && parts.length > 0;
}

export const stemOf = (file: string): string => file.replace(/(?<=.)\.\w{1,5}$/, '');

/** The name of the record's one file, or of its first. */
export function fileOf({ fields, file, parts }: RecordContent, profile: Profile): string | undefined {
  const [named] = fieldsMeaning(profile, 'file-name').flatMap(({ id }) => valuesIn(fields, id));
  return named ?? file ?? (parts?.[0]?.file || undefined);
}

/** A compound object's parts, or the one file of any other record, which has no label. */
export function partsOf(record: RecordContent, profile: Profile): Part[] {
  if (record.parts?.length) return record.parts;
  const file = fileOf(record, profile);
  return file ? [{ file, label: '' }] : [];
}

/** A name that stays in its folder, and that Windows, macOS and Linux all take. */
export function safeName(text: string): string {
  const short = [...text].slice(0, LONGEST_NAME).join('');
  return short.replace(UNSAFE_IN_NAMES, '_').replace(WINDOWS_DEVICE, '$&_') || '_';
}

/** Numbers any name that it has given before, whatever its case. */
export function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return function unique(name): string {
    const key = name.toLowerCase().normalize();
    const use = (uses.get(key) ?? 0) + 1;
    uses.set(key, use);
    return use === 1 ? name : unique(`${name}-${use}`);
  };
}

/** Small letters, digits, - and _ only. */
export function slugOf(text: string): string {
  const words = text.split('_').map((piece) => fold(piece).replace(/[^a-z\d]+/g, '-'));
  return words.join('_').replace(/^[-_]+|-+$/g, '');
}

/** Names each record after its scan, or else by its id. */
export function recordNamer(profile: Profile): (record: CatalogRecord) => string {
  const unique = uniqueNames();
  return (record) => unique(safeName(slugOf(stemOf(fileOf(record, profile) ?? '')) || slugOf(record.id) || 'record'));
}

/** The folder for a record's scans, with copies of them where the person has said where they are. */
export function scanEntries(parts: Part[], folder: string[], { options, tally }: ExportJob): FolderEntry[] {
  const { scans } = options;
  if (scans === undefined) return [{ path: folder }];
  const isThere = (file: string): boolean =>
    /^[^\\/\0]{1,255}$/.test(file) &&
    Buffer.byteLength(file) < 256 &&
    statSync(join(scans, file), { throwIfNoEntry: false })?.isFile() === true;
  const found = parts.map(({ file }) => file).filter(isThere);
  if (found.length < parts.length) tally.add(`a scan is not in ${scans}, and was not copied`);
  return [{ path: folder }, ...found.map((file) => ({ path: [...folder, file], copyOf: join(scans, file) }))];
}
