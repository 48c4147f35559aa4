#!/usr/bin/env node
/** Becomes dist/fieldwise.js. It is CommonJS because Node starts that sooner than a module. */
import { join } from 'node:path';
import { chunkLoader } from './chunk-loader.ts';

/** The chunk that main.ts became; the build fills it in. */
declare const MAIN_CHUNK: string;

function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(require('node:os').homedir(), '.cache'), 'fieldwise', 'code');
}

/** These take milliseconds to load. Many files import them, and few runs use them. */
const SLOW_BUILT_INS = new Set(['node:child_process', 'node:fs/promises']);

function requireBuiltIn(name: string): unknown {
  if (!SLOW_BUILT_INS.has(name)) return require(name);
  const onFirstUse: ProxyHandler<object> = {
    get: (_, key) => require(name)[key],
    ownKeys: () => Object.keys(require(name)),
    getOwnPropertyDescriptor: (_, key) => ({ value: require(name)[key], enumerable: true, configurable: true }),
  };
  return new Proxy({}, onFirstUse);
}

chunkLoader(__dirname, requireBuiltIn, userCache)(MAIN_CHUNK);
