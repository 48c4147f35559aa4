/** Writing many files so that all of them arrive or none do. Nothing else in the folder is ever touched. */
import { copyFileSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { AtomicFile, FileExistsError, makeFolder, shareLikeFolder, syncPath } from './atomic-write.ts';
import { attempt } from './attempt.ts';
import { fileError, UserError } from './errors.ts';

/** A file to write, a file to copy or, with neither, an empty folder. Each name in `path` must already be safe. */
export interface FolderEntry {
  path: string[];
  chunks?: Iterable<string | Uint8Array>;
  copyOf?: string;
}

const statsOf = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

/** A folder being filled under a temporary name. End with `commit` or `abandon`. Failures are UserErrors. */
export class AtomicFolder {
  readonly #path: string;
  readonly #overwrite: boolean;
  #workplace: string | undefined;

  constructor(path: string, { overwrite }: { overwrite: boolean }) {
    this.#path = path;
    this.#overwrite = overwrite;
  }

  add({ path, chunks, copyOf }: FolderEntry): void {
    this.#guarded(() => {
      const staged = join(this.#staged(), ...path);
      makeFolder(chunks || copyOf ? dirname(staged) : staged);
      if (copyOf) copyFileSync(copyOf, staged);
      if (!chunks) return;
      const file = new AtomicFile(staged, { durable: false });
      for (const chunk of chunks) file.write(chunk);
      file.commit();
    });
  }

  /** Returns how many things were already there and have been left as they were. */
  commit(): number {
    return this.#guarded(() => {
      const staged = this.#staged();
      const moves: [from: string, to: string][] = [];
      const others = this.#plan(staged, resolve(this.#path), moves);
      const done: typeof moves = [];
      try {
        for (const [from, to] of moves) {
          renameSync(from, to);
          done.unshift([from, to]);
        }
      } catch (error) {
        for (const [from, to] of done) attempt(() => renameSync(to, from));
        throw error;
      }
      this.abandon();
      syncPath(this.#path);
      return others;
    });
  }

  abandon(): void {
    attempt(() => this.#workplace && rmSync(this.#workplace, { recursive: true, force: true }));
    this.#workplace = undefined;
  }

  /** Inside the folder if it exists, since that may be a disk of its own or the only writable place. */
  #staged(): string {
    if (!this.#workplace) {
      const whole = resolve(this.#path);
      const beside = statsOf(whole) ? whole : dirname(whole);
      makeFolder(beside);
      this.#workplace = mkdtempSync(join(beside, '.unfinished-'));
      mkdirSync(join(this.#workplace, 'new'));
      shareLikeFolder(join(this.#workplace, 'new'), beside);
    }
    return join(this.#workplace, 'new');
  }

  #plan(from: string, to: string, moves: [string, string][]): number {
    const existing = statsOf(to);
    const isFolder = statsOf(from)?.isDirectory();
    if (existing && isFolder) {
      const names = new Set(readdirSync(from));
      const others = readdirSync(to).filter((name) => !names.has(name) && !name.startsWith('.')).length;
      const within = [...names].reduce((sum, name) => sum + this.#plan(join(from, name), join(to, name), moves), 0);
      return names.size === 0 ? 0 : others + within;
    }
    if (existing?.isDirectory()) throw new UserError(`${to} is a folder.`, 'Move it, or choose another place.');
    if (existing && !this.#overwrite) throw new FileExistsError(to);
    if (existing) moves.push([to, join(this.#workplace as string, `old-${moves.length}`)]);
    moves.push([from, to]);
    return 0;
  }

  #guarded<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      this.abandon();
      throw fileError(error, 'write', this.#path);
    }
  }
}
