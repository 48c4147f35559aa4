/** What Fieldwise knows about the official thesauri, from vocab/sources.json. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../support/paths.ts';

export interface Source {
  title: string;
  credit: string;
  /** Where `vocab install` downloads it. Absent for one too large to add whole. */
  url?: string;
  /** A term whose id matches `idPattern` has the URI `uriStart` + id. */
  idPattern?: string;
  uriStart?: string;
}

export function knownSources(): Map<string, Source> {
  const sources = JSON.parse(readFileSync(packagePath('vocab', 'sources.json'), 'utf8')) as Record<string, Source>;
  return new Map(Object.entries(sources));
}

/** Gives the URI for one of a source's ids, or nothing for an id that is not of its kind. */
export function uriMaker(source: Source | undefined): (id: string) => string | undefined {
  if (!source?.idPattern) return () => undefined;
  const pattern = new RegExp(`^(?:${source.idPattern})$`);
  return (written) => {
    // MARC pads the Library of Congress's ids with spaces.
    const id = written.replaceAll(' ', '');
    return pattern.test(id) ? source.uriStart + id : undefined;
  };
}
