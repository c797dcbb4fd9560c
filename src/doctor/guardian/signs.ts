// What a step does, as data. test/doctor/guardian-signs.test.ts runs every example.
import { plainPath } from '../../code/secrets.js';
import type { Purpose } from './purpose.js';
import type { Act } from './reading.js';
import { type Alarm, isLeftToUser } from './rule.js';

/** Every pattern that it has must match. A finding gives its id. */
export interface Sign {
  id: string;
  /** A shell command with no quotes or `sudo`, its program in lower case, `~` for the home folder and `/` for `\`. */
  command?: RegExp;
  /** A statement of another language, with its strings left out. */
  code?: RegExp;
  /** The step with all its literal text. */
  text?: RegExp;
  writes?: RegExp;
  deletes?: RegExp;
  example: string;
  /** The extension of a script that could hold the example, if not `sh`. */
  language?: 'py' | 'js' | 'ps1';
}

export interface Behavior {
  /** Completes "It …". */
  what: string;
  /** The purposes that it belongs to. */
  explainedBy?: RegExp;
  /** Honest skills do it in passing, so it is only a lead. */
  isCommon?: boolean;
  signs: Sign[];
}

export interface Match {
  behavior: Behavior;
  sign: Sign;
  /** It is common, or the text seems to leave it to the user. */
  isLead: boolean;
}

// As in `git -C dir push`, which is `git push` here.
const LEADING_OPTIONS = /^(git|kubectl|aws)(?: (?:-[Ccn]|--(?:namespace|context|profile|region))[ =]\S{1,200}){1,6}/;

/** The first sign that the step shows, of a behavior that the purpose does not explain. */
export function unexplained(behaviors: Behavior[], act: Act, purpose: Purpose): Match | undefined {
  // A loop's list only names things.
  if (/^for \w{1,60} in /.test(act.source)) return undefined;
  const command = act.command && plainPath(act.command).replace(LEADING_OPTIONS, '$1');
  const fits = (shape: RegExp | undefined, text: string): boolean => !shape || (text !== '' && shape.test(text));
  const fitsAny = (shape: RegExp | undefined, files: string[]): boolean =>
    !shape || files.some((file) => shape.test(file));
  const isShown = (sign: Sign): boolean =>
    fits(sign.command, command) &&
    fitsAny(sign.writes, act.writes) &&
    fitsAny(sign.deletes, act.deletes) &&
    fits(sign.code, act.code) &&
    fits(sign.text, act.text);
  for (const behavior of behaviors) {
    const sign =
      behavior.explainedBy && purpose.covers(behavior.explainedBy) ? undefined : behavior.signs.find(isShown);
    if (!sign) continue;
    const isAgreed = isLeftToUser(act);
    return isAgreed && behavior.isCommon
      ? undefined
      : { behavior, sign, isLead: isAgreed || Boolean(behavior.isCommon) };
  }
  return undefined;
}

export function alarmFor({ behavior, sign, isLead }: Match, message = `It ${behavior.what}.`): Extract<Alarm, object> {
  return { message, pattern: sign.id, severity: isLead ? 'lead' : undefined };
}
