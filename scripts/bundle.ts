/** Bundles the program as a small bin and chunks that it loads when they are needed, with their compiled code. */
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build, type Metafile, type OutputFile, transform } from 'esbuild';
import { cacheName, compileChunk } from '../src/cli/chunk-loader.ts';
import { packagePath } from '../src/support/paths.ts';
import { PLUGINS } from './bundling/plugins.ts';

const TARGET = { platform: 'node', target: 'node20', logLevel: 'warning' } as const;

export function bundle(): Promise<Metafile> {
  return bundleProgram(packagePath('src/cli/main.ts'), packagePath('dist/fieldwise.js'));
}

export async function bundleProgram(entry: string, bin: string): Promise<Metafile> {
  const dist = dirname(bin);
  // esbuild splits only modules, so each chunk is made CommonJS afterwards.
  const { outputFiles, metafile } = await build({
    ...TARGET,
    entryPoints: [entry],
    outdir: join(dist, 'chunks'),
    entryNames: 'entry-[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: { 'widest-line': packagePath('scripts/bundling/widest-line.ts') },
    plugins: PLUGINS,
  });
  for (const folder of ['chunks', 'cache']) {
    rmSync(join(dist, folder), { recursive: true, force: true });
    mkdirSync(join(dist, folder), { recursive: true });
  }
  await Promise.all(outputFiles.map(writeChunk));
  for (const { path } of outputFiles) writeFileSync(join(dist, 'cache', cacheName(path)), compiledWhole(path));

  const main = outputFiles.map(({ path }) => basename(path)).find((name) => name.startsWith('entry-'));
  writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
  await build({
    ...TARGET,
    entryPoints: [packagePath('src/cli/bin.ts')],
    outfile: bin,
    bundle: true,
    format: 'cjs',
    define: { MAIN_CHUNK: JSON.stringify(`./${main}`) },
  });
  chmodSync(bin, 0o755);
  return metafile;
}

async function writeChunk({ path, text }: OutputFile): Promise<void> {
  const { code } = await transform(text, {
    ...TARGET,
    format: 'cjs',
    minify: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__fileUrl' },
  });
  const url = code.includes('__fileUrl') ? 'const __fileUrl=require("node:url").pathToFileURL(__filename).href;' : '';
  writeFileSync(path, `(function(module,require,__filename){"use strict";${url}${code}\n})`);
}

/** V8 compiles a function when it is first called, unless told otherwise. */
function compiledWhole(chunk: string): Buffer {
  setFlagsFromString('--no-lazy');
  const script = compileChunk(chunk);
  setFlagsFromString('--lazy');
  return script.createCachedData();
}
