/** Joining two people's changes to one record. */
import type { Fields, Profile } from '../profile/types.ts';
import { same } from '../support/json.ts';
import { contentOf, valuesIn } from './document.ts';
import type { Part, RecordContent } from './types.ts';

export interface Conflict {
  /** A field id, or PARTS_CONFLICT. */
  field: string;
  base: string[];
  mine: string[];
  theirs: string[];
}

export interface Merge {
  /** Holds my side of every conflict. */
  content: RecordContent;
  conflicts: Conflict[];
}

/** Stands for a compound object's files, which no field id can be mistaken for. */
export const PARTS_CONFLICT = '(parts)';

/** The side that changed, or nothing where both did, differently. */
function pick<Value>(base: Value, mine: Value, theirs: Value): Value | undefined {
  if (same(base, mine)) return theirs;
  return same(base, theirs) || same(mine, theirs) ? mine : undefined;
}

/** What either added, less what either removed. */
function joinLists(base: string[] = [], mine: string[] = [], theirs: string[] = []): string[] {
  return [...new Set([...mine, ...theirs])].filter(
    (value) => !base.includes(value) || (mine.includes(value) && theirs.includes(value)),
  );
}

function mergeFields(
  base: Fields = {},
  mine: Fields = {},
  theirs: Fields = {},
  isList: (id: string) => boolean,
): { fields: Fields; conflicts: Conflict[] } {
  const conflicts: Conflict[] = [];
  const entries = Object.keys({ ...base, ...mine, ...theirs }).map((field): [string, string[]] => {
    const sides = { base: valuesIn(base, field), mine: valuesIn(mine, field), theirs: valuesIn(theirs, field) };
    const values = pick(sides.base, sides.mine, sides.theirs);
    if (values) return [field, values];
    const bothReplacedOne = sides.base.some((value) => !sides.mine.includes(value) && !sides.theirs.includes(value));
    if (isList(field) && !bothReplacedOne) return [field, joinLists(sides.base, sides.mine, sides.theirs)];
    conflicts.push({ field, ...sides });
    return [field, sides.mine];
  });
  return { fields: Object.fromEntries(entries.filter(([, values]) => values.length > 0)), conflicts };
}

type Uris = RecordContent['uris'];

/** The addresses of the terms that the fields still hold. */
export function urisInUse(fields: Fields, older: Uris, newer: Uris): Uris {
  const byField = Object.keys({ ...older, ...newer }).flatMap((id) => {
    const known = Object.entries({ ...older?.[id], ...newer?.[id] });
    const inUse = known.filter(([value]) => valuesIn(fields, id).includes(value));
    return inUse.length > 0 ? [[id, Object.fromEntries(inUse)]] : [];
  });
  return Object.fromEntries(byField);
}

function partLines(parts: Part[] = []): string[] {
  return parts.map(({ label, file, transcript }) => [label, file, transcript].filter(Boolean).join(': '));
}

/** A three-way merge. Given the profile, values that both people added to a repeatable field are all kept. */
export function mergeContent(
  base: RecordContent,
  mine: RecordContent,
  theirs: RecordContent,
  profile?: Profile,
): Merge {
  const isList = (id: string): boolean => profile?.fields.some((field) => field.id === id && field.repeatable) ?? false;
  const { fields, conflicts } = mergeFields(base.fields, mine.fields, theirs.fields, isList);
  const parts = pick(base.parts ?? [], mine.parts ?? [], theirs.parts ?? []);
  if (!parts) {
    conflicts.push({
      field: PARTS_CONFLICT,
      base: partLines(base.parts),
      mine: partLines(mine.parts),
      theirs: partLines(theirs.parts),
    });
  }
  const content = contentOf({
    kind: pick(base.kind, mine.kind, theirs.kind) ?? mine.kind,
    fields,
    uris: urisInUse(fields, theirs.uris, mine.uris),
    kept: joinLists(base.kept, mine.kept, theirs.kept),
    parts: parts ?? mine.parts,
    file: pick(base.file ?? '', mine.file ?? '', theirs.file ?? '') ?? mine.file,
    extra: mergeFields(base.extra, mine.extra, theirs.extra, () => true).fields,
  });
  return { content, conflicts };
}
