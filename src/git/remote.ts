// The address of a repository, and the error for one that cannot be fetched.
import { StepError } from '../system/errors.js';
import { withoutLogin } from './run.js';

export interface Remote {
  url: string;
  /** A branch, a tag or a commit. */
  ref?: string;
  /** The only folder that is wanted. */
  subfolder?: string;
}

export class UnreachableError extends StepError {
  /** Without any login. */
  readonly address: string;
  readonly reason: string;

  constructor(address: string, cause: string) {
    const [shown, reason] = [withoutLogin(address), cause.replace(/\.$/, '')];
    super('unreachable', `${shown} cannot be reached: ${reason}.`);
    this.address = shown;
    this.reason = reason;
  }
}

/** For `name::…` or an unknown `name://…`, git would start the program `git-remote-name`. */
const NAMES_A_HELPER = /^[\w+.-]*::|^(?!(https?|ssh|git|file|git\+ssh|ssh\+git):)[\w+.-]+:\/\//;
const REF = /^[^\s\0:*?[\\^~+-][^\s\0:*?[\\^~]*$/;

/** Refuses what git would take for an option, a refspec or a program. */
export function checkRemote({ url, ref = 'HEAD' }: Remote): void {
  if (url.startsWith('-') || url.includes('\0') || NAMES_A_HELPER.test(url))
    throw new UnreachableError(url, 'that is not the address of a repository');
  if (!REF.test(ref)) throw new UnreachableError(url, `"${ref}" is not a branch, tag or commit`);
}
