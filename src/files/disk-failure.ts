import { codeOf, Failure, messageOf } from '../diagnostics/failure.ts';

const noRoom = { cause: 'the disk is full', hint: 'Free some space, then try again.' };
const noRight = {
  cause: 'permission was denied',
  hint: 'Check that you may write there and in the folder above, and that no other program holds it open.',
};
const mounted = {
  cause: 'it is in use, or is a mount point',
  hint: 'Close the program that holds it open. For a mounted folder, name a folder inside it.',
};
const inTheWay = { cause: 'a file is in the way of a folder', hint: 'Move that file, or choose another path.' };

const explanations: Readonly<Record<string, { cause: string; hint: string }>> = {
  ENOSPC: noRoom,
  EDQUOT: noRoom,
  EFBIG: {
    cause: 'a file is larger than this system allows',
    hint: 'Raise the limit on file size, or shrink the file.',
  },
  EACCES: noRight,
  EPERM: noRight,
  EROFS: { cause: 'the disk is read-only', hint: 'Choose a folder that can be written to.' },
  EBUSY: mounted,
  EXDEV: mounted,
  ENOTDIR: inTheWay,
  EEXIST: inTheWay,
  ELOOP: { cause: 'its links lead in a circle', hint: 'Repair the link, or choose another path.' },
  ENAMETOOLONG: { cause: 'a name is too long', hint: 'Use a shorter name.' },
};

/** Runs a task on the disk, and turns a system error into a failure that starts with `attempt`. */
export function onDisk<T>(attempt: string, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw diskFailure(attempt, error);
  }
}

/** A failure in plain words for a system error. Anything else is given back as it is. */
export function diskFailure(attempt: string, error: unknown): unknown {
  if (typeof error !== 'object' || error === null || !('syscall' in error)) return error;
  const { cause, hint } = explanations[codeOf(error) ?? ''] ?? {
    cause: messageOf(error),
    hint: 'Check the path and the disk, then try again.',
  };
  return new Failure(`${attempt}: ${cause}.`, hint, { cause: error });
}
