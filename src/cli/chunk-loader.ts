/**
 * Loads the bundle's chunks with V8's compiled code, which Node 20 does not keep for itself.
 * The build leaves that code in dist/cache; under another Node it is made on first use, in the person's cache folder.
 */

import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { Script } from 'node:vm';
import { attempt } from '../support/attempt.ts';

type Require = (name: string) => unknown;

/** A chunk's name holds a hash of its text. V8 itself refuses code from other versions or settings. */
export function cacheName(chunk: string): string {
  return `${basename(chunk, '.js')}.${process.version}.${process.arch}`;
}

export function compileChunk(file: string, cachedData?: Buffer, filename: string = file): Script {
  return new Script(readFileSync(file, 'utf8'), { filename, cachedData });
}

/** A cache is code, so one that another person could have written is never run. */
function readOwnFile(path: string): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    return fstatSync(descriptor).uid === (process.geteuid?.() ?? 0) ? readFileSync(descriptor) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function keep(script: Script, path: string): void {
  const temporary = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(temporary, script.createCachedData(), { mode: 0o600 });
  renameSync(temporary, path);
}

export function chunkLoader(dist: string, requireBuiltIn: Require, userCache: () => string): Require {
  const modules = new Map<string, { exports: unknown }>();
  const uncached = new Map<string, Script>();

  function compile(file: string): Script {
    const name = cacheName(file);
    const caches = [() => readFileSync(`${dist}${sep}cache${sep}${name}`), () => readOwnFile(join(userCache(), name))];
    let script: Script | undefined;
    for (const read of caches) {
      const cachedData = attempt(read);
      // Asked twice for one script under one name, V8 repeats its first answer and never looks at the second cache.
      if (cachedData) script = compileChunk(file, cachedData, script ? basename(file) : file);
      if (script && !script.cachedDataRejected) return script;
    }
    script ??= compileChunk(file);
    uncached.set(name, script);
    return script;
  }

  function load(name: string): unknown {
    if (!name.startsWith('./')) return requireBuiltIn(name);
    const loaded = modules.get(name);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    // Not by join, which takes milliseconds over some forty chunks.
    const file = `${dist}${sep}chunks${sep}${name.slice('./'.length)}`;
    const run = compile(file).runInThisContext();
    modules.set(name, module);
    run(module, load, file);
    return module.exports;
  }

  // By the end, the code includes every function that ran.
  process.on('exit', () => {
    for (const [name, script] of uncached) attempt(() => keep(script, join(userCache(), name)));
  });
  return load;
}
