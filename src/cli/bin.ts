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

chunkLoader(__dirname, require, userCache)(MAIN_CHUNK);
