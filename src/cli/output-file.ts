/** The files that commands are told to write. All of them take "-" for standard output, and --force to replace. */
import { FileExistsError, writeAtomic } from '../support/atomic-write.ts';
import { UserError } from '../support/errors.ts';

export const STANDARD_OUTPUT = '-';

/** Tells of --force where a file is in the way, and leaves any other failure as it is. */
export function withForceAdvice(error: unknown): unknown {
  if (!(error instanceof FileExistsError)) return error;
  return new UserError(error.message, 'Choose another name, or add --force to replace it.');
}

export function writeOutput(path: string, text: string, force: boolean = false): void {
  try {
    if (path === STANDARD_OUTPUT) process.stdout.write(text);
    else writeAtomic(path, text, { overwrite: force });
  } catch (error) {
    throw withForceAdvice(error);
  }
}
