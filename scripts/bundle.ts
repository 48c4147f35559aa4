import { chmodSync, rmSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../src/support/paths.ts';

// Ink imports its developer tools only when DEV=true, and they are not installed.
const withoutDevtools: Plugin = {
  name: 'without-devtools',
  setup(builder) {
    builder.onResolve({ filter: /^react-devtools-core$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    builder.onLoad({ filter: /.*/, namespace: 'empty' }, () => ({ contents: 'export default {}' }));
  },
};

export async function bundle(): Promise<void> {
  rmSync(packagePath('dist/chunks'), { recursive: true, force: true });
  await build({
    entryPoints: { fieldwise: packagePath('src/cli/main.ts') },
    outdir: packagePath('dist'),
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: {
      js: 'import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);',
    },
    plugins: [withoutDevtools],
    logLevel: 'warning',
  });
  chmodSync(packagePath('dist/fieldwise.js'), 0o755);
}
