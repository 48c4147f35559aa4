/** Leaving in order when the program is told to stop, or crashes: apply the keys, save the work, free the terminal. */
import { messageOf } from '../support/errors.ts';
import { printable } from '../support/text.ts';

type Step = () => unknown;

const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 } as const;
type Signal = keyof typeof SIGNALS;

/** Input that has not moved for this long is waiting on something that will not end. */
const STALL_MS = 1500;
const POLL_MS = 10;

const steps = { drain: new Set<Step>(), flush: new Set<Step>(), release: new Set<Step>() };
const failures: unknown[] = [];
const listeners = (Object.keys(SIGNALS) as Signal[]).map((signal) => [signal, () => onSignal(signal)] as const);
let underWay: Promise<void> | undefined;
let keyboardIsLent = false;

/** Runs `flush` once on hang-up, SIGTERM, SIGINT or a crash, after every key received has been applied. */
export function onShutdown(flush: Step): () => void {
  return register(steps.flush, flush);
}

/** For whoever reads the keyboard: `drain` runs before the flushes, and `release` after them. */
export function aroundShutdown(drain: Step, release: Step = () => {}): () => void {
  const removals = [register(steps.drain, drain), register(steps.release, release)];
  return () => {
    for (const remove of removals) remove();
  };
}

function register(group: Set<Step>, step: Step): () => void {
  group.add(step);
  watchSignals();
  return () => {
    group.delete(step);
    watchSignals();
  };
}

// With nothing to save, a signal keeps its usual effect, which works even while the program is busy.
function watchSignals(): void {
  const wanted = underWay !== undefined || Object.values(steps).some((group) => group.size > 0);
  for (const [signal, listener] of listeners) {
    const listening = process.listeners(signal).includes(listener);
    if (wanted && !listening) process.on(signal, listener);
    if (!wanted && listening) process.off(signal, listener);
  }
}

function onSignal(signal: Signal): void {
  if (!keyboardIsLent || signal === 'SIGHUP' || signal === 'SIGTERM') endAs(signal);
}

/** While another program has the terminal, Ctrl-C is meant for it alone. */
export function lendKeyboard(lent: boolean): void {
  keyboardIsLent = lent;
}

export function endAs(signal: Signal): void {
  if (!underWay) void shutDown().then(() => process.exit(SIGNALS[signal]));
}

export function isShuttingDown(): boolean {
  return underWay !== undefined;
}

async function runOnce(group: Set<Step>): Promise<void> {
  const due = [...group];
  group.clear();
  const results = await Promise.allSettled(due.map(async (step) => step()));
  for (const result of results) if (result.status === 'rejected') failures.push(result.reason);
}

/** For a crash that is about to take the unsaved work with it. */
export function flushAtOnce(): void {
  const flushed = runOnce(steps.flush);
  steps.flush.add(() => flushed);
}

export function shutDown(): Promise<void> {
  underWay ??= Promise.resolve().then(async () => {
    await runOnce(steps.drain);
    await runOnce(steps.flush);
    await runOnce(steps.release);
    for (const failure of failures) process.stderr.write(`${printable(messageOf(failure))}\n`);
  });
  return underWay;
}

/** Waits until no input is left to apply, or what is left has stopped moving. */
export async function untilApplied(waiting: () => number): Promise<void> {
  let last: number | undefined;
  let stalled = 0;
  do {
    // Two turns of the event loop, so that bytes already in the system's hands are read.
    await new Promise((resolve) => setTimeout(() => setImmediate(resolve), POLL_MS));
    stalled = waiting() === last ? stalled + POLL_MS : 0;
    last = waiting();
  } while (last > 0 && stalled < STALL_MS);
}
