/** Putting an export on disk, whole or not at all: a file, a folder, or a file with a folder beside it. */
import { statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import type { CatalogRecord } from '../../catalog/types.ts';
import { AtomicFolder } from '../../support/atomic-folder.ts';
import { AtomicFile } from '../../support/atomic-write.ts';
import { fileError, UserError } from '../../support/errors.ts';
import { counted } from '../../support/text.ts';
import type { ExportFormat, ExportJob } from './format.ts';
import { isCompound } from './record-files.ts';

export interface Place {
  /** A folder, if it is one already or ends in a slash. */
  path: string;
  overwrite: boolean;
}

export interface Delivery {
  /** The folder that was written, and how many files went into it. */
  folder?: string;
  files?: number;
  /** Whether compound objects have their pages with them. */
  hasParts: boolean;
}

const STEPS_BETWEEN_BREATHS = 200;

/** Lets progress be drawn and Ctrl-C be heard, since formats never wait. */
export async function* breathing<Step>(steps: Iterable<Step>): AsyncGenerator<Step> {
  let count = 0;
  for (const step of steps) {
    yield step;
    if (++count % STEPS_BETWEEN_BREATHS === 0) await breathe();
  }
}

function shapeOf(path: string): 'folder' | 'file' | 'device' {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return /[\\/]$/.test(path) ? 'folder' : 'file';
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'device';
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

export function narrowed(job: ExportJob, wanted: (record: CatalogRecord) => boolean): ExportJob {
  return {
    ...job,
    *records(): Generator<CatalogRecord> {
      for (const record of job.records()) if (wanted(record)) yield record;
    },
  };
}

async function fill(folder: AtomicFolder, format: ExportFormat, job: ExportJob): Promise<number> {
  let files = 0;
  for await (const entry of breathing(format.files?.(job) ?? [])) {
    folder.add(entry);
    if (entry.chunks || entry.copyOf) files += 1;
  }
  return files;
}

export async function deliver({ path, overwrite }: Place, format: ExportFormat, job: ExportJob): Promise<Delivery> {
  const shape = shapeOf(path);
  if (shape === 'folder' && !format.files) {
    throw new UserError(`${path} is a folder, and this format is one file.`, 'Add a name for the file.');
  }
  const folderPath = shape === 'folder' ? path : join(parse(path).dir, `${parse(path).name}-compound`);
  const folder = new AtomicFolder(folderPath, { overwrite });
  const file = shape === 'folder' ? undefined : new AtomicFile(path, { overwrite });
  const abandon = (): void => {
    file?.abandon();
    folder.abandon();
  };
  const splits = shape === 'file' && format.partsNeedFolder === true;
  let setAside = 0;
  function staysInFile(record: CatalogRecord): boolean {
    if (!splits || !isCompound(record)) return true;
    setAside += 1;
    return false;
  }

  process.once('exit', abandon);
  try {
    if (file) for await (const chunk of breathing(format.stream(narrowed(job, staysInFile)))) file.write(chunk);
    const delivery: Delivery = { hasParts: shape !== 'device' && format.partsNeedFolder === true };
    if (!file || setAside > 0) {
      delivery.folder = folderPath;
      delivery.files = await fill(folder, format, file ? narrowed(job, isCompound) : job);
      const others = folder.commit();
      if (others > 0) {
        const things = counted(others, 'other file or folder', 'other files or folders');
        job.advice.add(`${folderPath} also holds ${things}, which this export did not write and has left alone.`);
      }
    }
    file?.commit();
    return delivery;
  } finally {
    abandon();
    process.off('exit', abandon);
  }
}
