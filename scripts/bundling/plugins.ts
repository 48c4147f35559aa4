/** Changes to how libraries load, each of which takes time out of every start. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Plugin } from 'esbuild';

/** Rewrites a library's file, and fails the build if a new version no longer has the text. */
function rewriting(filter: RegExp, from: string | RegExp, to: string): Plugin {
  return {
    name: `rewrite ${filter.source}`,
    setup(builder) {
      builder.onLoad({ filter }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const contents = source.replaceAll(from, to);
        if (contents === source) throw new Error(`${path} no longer holds ${from}`);
        return { contents };
      });
    },
  };
}

/** Modules that are one function, are slow to load (Unicode tables, child processes), and are seldom called. */
const SELDOM_CALLED = /^(string-width|wrap-ansi|cli-truncate|terminal-size|patch-console)$/;

const loadedOnFirstCall: Plugin = {
  name: 'loaded-on-first-call',
  setup(builder) {
    builder.onResolve({ filter: SELDOM_CALLED }, async ({ path, kind, resolveDir, pluginData }) => {
      if (kind !== 'import-statement' || pluginData) return undefined;
      const found = await builder.resolve(path, { kind, resolveDir, pluginData: 'real' });
      return { path: found.path, namespace: 'on-first-call' };
    });
    builder.onLoad({ filter: /./, namespace: 'on-first-call' }, ({ path }) => ({
      contents: `export default (...args) => require(${JSON.stringify(path)}).default(...args)`,
      resolveDir: dirname(path),
    }));
  },
};

/** Yoga awaits its WebAssembly at the top level, which CommonJS cannot, and by way of fetch, which is slow to load. */
const yogaAtOnce: Plugin = {
  name: 'yoga-at-once',
  setup(builder) {
    builder.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const wasm = /base64,([\w+/=]{1000,})/.exec(source)?.[1];
      if (!wasm) throw new Error(`${path} no longer holds its WebAssembly`);
      return {
        contents: `${source.replace(wasm, '').replace('export default loadYoga', '')}
          export default function loadAtOnce() {
            const code = new WebAssembly.Module(Buffer.from("${wasm}", "base64"));
            const yoga = { instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(code, imports)) };
            loadYoga(yoga);
            return yoga;
          }`,
      };
    });
  },
};

export const PLUGINS: Plugin[] = [
  loadedOnFirstCall,
  yogaAtOnce,
  rewriting(/yoga-layout[\\/]dist[\\/]src[\\/]index\.js$/, 'await loadYoga()', 'loadYoga()'),
  // Ink would look for its developer tools whenever DEV=true happened to be set.
  rewriting(/ink[\\/]build[\\/]reconciler\.js$/, 'isDev()', 'false'),
  // Our canvas draws the frames, so Ink's own drawing, and its Unicode tables, can be left out.
  rewriting(/ink[\\/]build[\\/]renderer\.js$/, /^[\s\S]*(?=export default)/g, 'const renderer = undefined;'),
];
