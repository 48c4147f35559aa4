/** Runs the program so that whatever goes wrong, the work is saved and the message is plain. */
import { CommanderError } from 'commander';
import { errorCode, fileError, messageOf, UserError } from '../support/errors.ts';
import { shutDown } from '../terminal/shutdown.ts';
import { tell } from './output.ts';

const COULD_NOT_RUN = 2;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
    return;
  }
  // A reader such as `head` has all that it wants.
  if (errorCode(error) === 'EPIPE') return;
  process.exitCode = COULD_NOT_RUN;
  const known = errorCode(error) === 'ENOSPC' ? fileError(error, 'write', 'the output') : error;
  if (known instanceof UserError) tell(`${known.message}\n${known.remedy}`);
  else
    tell(
      `Fieldwise stopped unexpectedly: ${messageOf(error)}\nRun it again with FIELDWISE_DEBUG=1 and report what it prints.`,
    );
  if (process.env.FIELDWISE_DEBUG && error instanceof Error) tell(error.stack ?? '');
}

export function runMain(main: () => Promise<unknown>): void {
  let crashed = false;

  process.on('uncaughtException', (error) => {
    if (crashed) return;
    crashed = true;
    void shutDown().then(() => {
      fail(error);
      process.exit();
    });
  });

  // The message must not be printed on a screen that is about to vanish.
  main().catch((error: unknown) => shutDown().then(() => fail(error)));
}
