/** Names that say which process holds a file, so that others can tell when it has gone. */
import { readFileSync, readlinkSync, statSync, utimesSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { basename } from 'node:path';
import { attempt } from '../support/attempt.ts';
import { errorCode } from '../support/errors.ts';
import { digest, randomId } from './ids.ts';

const OWNED = /@(\w+)-(\w+)-(\d+)-(\d+)(?:\.json)?$/;
const HEARTBEAT_MS = 10_000;
/** A process on another machine cannot be asked, so it counts as gone once its file has been still for this long. */
const SILENCE_MS = 45_000;
const STARTED_COLUMN = 19;

/** The state and start time that Linux gives. A number that is reused has another start time. */
function processFacts(pid: number): { ended: boolean; started: string } | undefined {
  const line = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? '';
  const columns = line.slice(line.lastIndexOf(')') + 2).split(' ');
  return line ? { ended: /[ZX]/.test(columns[0] ?? ''), started: columns[STARTED_COLUMN] ?? '0' } : undefined;
}

let identity: { machine: string; boot: string; started: string } | undefined;

function self(): NonNullable<typeof identity> {
  identity ??= {
    machine: digest(hostname() + (attempt(() => readlinkSync('/proc/self/ns/pid')) ?? '')).slice(-8),
    boot: digest(attempt(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8')) ?? '').slice(-8),
    started: processFacts(process.pid)?.started ?? '0',
  };
  return identity;
}

/** A name that nobody else will use, marked as this process's. */
export function ownedName(prefix: string): string {
  const { machine, boot, started } = self();
  return `${prefix}${randomId()}@${machine}-${boot}-${process.pid}-${started}`;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Whether the process named in a file's name is still running. */
export function isHeld(path: string): boolean {
  const [, machine, boot, pid, started] = OWNED.exec(basename(path)) ?? [];
  if (!machine) return false;
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (machine !== self().machine) return age < SILENCE_MS;
  if (boot !== self().boot) return false;
  const facts = processFacts(Number(pid));
  if (facts) return !facts.ended && facts.started === started;
  return exists(Number(pid)) && age < uptime() * 1000;
}

export function touch(path: string): void {
  attempt(() => utimesSync(path, new Date(), new Date()));
}

/** Shows other machines that a file is still held. Returns the way to stop. */
export function keepHeld(path: string): () => void {
  const timer = setInterval(() => touch(path), HEARTBEAT_MS).unref();
  return () => clearInterval(timer);
}
