/** A failure that the person can act on. It prints as its message and next step, with exit status 2. */
export class UserError extends Error {
  /** What to do about it, as one sentence. */
  readonly remedy: string;

  constructor(message: string, remedy: string, options?: ErrorOptions) {
    super(message, options);
    this.remedy = remedy;
  }
}

/** The system's code for a failed call, such as ENOENT. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

const DISK_FAULTS: Record<string, [cause: string, remedy: string]> = {
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
  EDQUOT: ['your disk quota is used up', 'Free some space and try again.'],
  EFBIG: ['the file is larger than this system allows', 'Free some space or raise the limit, and try again.'],
  EROFS: ['the disk is read-only', 'Make it writable or choose another folder, and try again.'],
  EACCES: ['you do not have permission', 'Ask its owner for access or choose another place, and try again.'],
  EPERM: ['you do not have permission', 'Ask its owner for access or choose another place, and try again.'],
  ENOENT: ['there is no such file or folder', 'Check the spelling of its name.'],
  EISDIR: ['it is a folder', 'Give the name of a file.'],
  ENOTDIR: ['part of its path is a file, not a folder', 'Check the spelling of its name.'],
};

/** Words a failed file operation for people: `fileError(error, 'read', path)`. */
export function fileError(error: unknown, verb: string, path: string): UserError {
  if (error instanceof UserError) return error;
  const [cause, remedy] = DISK_FAULTS[errorCode(error) ?? ''] ?? [messageOf(error), 'Check the disk and try again.'];
  return new UserError(`Could not ${verb} ${path}: ${cause}.`, remedy, { cause: error });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
