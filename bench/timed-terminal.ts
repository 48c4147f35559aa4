import { startTerminal, type TerminalOptions, type TestTerminal } from '../test/support/terminal.ts';

/** Only what the program needs: variables such as NODE_EXTRA_CA_CERTS slow bare Node and would flatter every ratio. */
export type Environment = Record<string, string>;

export interface TimedTerminal extends TestTerminal {
  /** When output last arrived, so that the emulator's own time is not counted. */
  arrivedAt(): number;
  /** From the start of the program, or from `from`, to the output that made the screen show this. */
  timeTo(done: string | (() => boolean), from?: number): Promise<number>;
}

export function startTimed(args: string[], options: TerminalOptions): TimedTerminal {
  const startedAt = performance.now();
  const terminal = startTerminal(args, options);
  let arrivedAt = 0;
  terminal.child.onData(() => {
    arrivedAt = performance.now();
  });
  return {
    ...terminal,
    arrivedAt: () => arrivedAt,
    timeTo: (done, from = startedAt) => terminal.waitFor(done).then(() => arrivedAt - from),
  };
}
