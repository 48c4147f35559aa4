/** Finds the scans in folders, and the transcripts beside them. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { fileError } from '../support/errors.ts';

/** What desktops leave in folders. */
const CLUTTER = /^(?:\.|~\$|thumbs\.db$|desktop\.ini$|__MACOSX$)/i;
const TEXT = /\.txt$/i;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (CLUTTER.test(entry.name)) return [];
    // Links to folders are not followed, because they can form a loop.
    if (entry.isDirectory()) return filesIn(path);
    return existsSync(path) && statSync(path).isFile() ? [path] : [];
  });
}

/** 2 comes before 10, and "card.jpg" before "card-back.jpg". */
function inNaturalOrder(paths: string[]): string[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return paths
    .map((path) => ({ path, ...parse(path) }))
    .sort((a, b) => compare(a.dir, b.dir) || compare(a.name, b.name) || compare(a.ext, b.ext))
    .map(({ path }) => path);
}

/** Where a scan's transcript may be: "card.txt" or "card.jpg.txt". */
export function sidecarsOf(path: string): string[] {
  if (TEXT.test(path)) return [];
  const { dir, name } = parse(path);
  return [join(dir, name), path].flatMap((start) => [`${start}.txt`, `${start}.TXT`]);
}

/** The files to describe, as full paths in natural order. A text file counts only if it is no scan's transcript. */
export function listScans(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) => {
    try {
      return statSync(path).isDirectory() ? filesIn(resolve(path)) : [resolve(path)];
    } catch (error) {
      throw fileError(error, 'read', path);
    }
  });
  const sidecars = new Set(found.flatMap(sidecarsOf));
  return inNaturalOrder([...new Set(found)].filter((path) => !sidecars.has(path)));
}
