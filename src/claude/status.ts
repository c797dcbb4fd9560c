export const STATUSES = ['listed', 'name-only', 'manual', 'conditional', 'off', 'shadowed', 'ignored'] as const;
export type Status = (typeof STATUSES)[number];

/** A cause and its cure, under a code that never changes. */
export interface Reason {
  code: string;
  message: string;
  fix: string;
}

/** A status other than plainly listed, and why. */
export interface Verdict extends Reason {
  status: Status;
}

/** A fault in a file that is not itself a skill. */
export interface Problem extends Reason {
  path: string;
}

export function ignored(code: string, message: string, fix: string): Verdict {
  return { status: 'ignored', code, message, fix };
}

export function isLoaded({ status }: { status: Status }): boolean {
  return status === 'listed' || status === 'name-only' || status === 'manual';
}
