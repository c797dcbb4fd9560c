import { asArray, asString } from '../system/json.js';

/** The rules of a field such as `allowed-tools`: split at commas and spaces, except inside `Bash(…)`. */
export function toolNames(value: unknown): string[] {
  return asArray(value).flatMap((item) => asString(item)?.match(/(?:\([^()]{0,1000}\)|[^\s,])+/g) ?? []);
}
