// Shell commands that delete work or data for good.
import { anyOf, pattern } from '../../system/pattern.js';

/** What can be built or fetched again. */
const DISPOSABLE = anyOf`node_modules, test, dist, build, target, out, cache, coverage, te?mp, scratch, venv, \.next, \.nuxt,
  lock, derived, pods, /var/lib/apt, obj\b, bin\b, \.terraform, \$\{_`;
const SQL_CLIENT = '(?:psql|mysql|sqlite3) .{0,400}';

const REMOVES_FOLDERS = [
  pattern`^rm (?:-\S{1,40} ){0,5}-\w{0,5}r\w{0,5} (?:-\S{1,40} ){0,5}(?!-|\S{0,200}${DISPOSABLE})\S`,
  pattern`^remove-item (?=.{0,400}-recurse)(?=(?:.{0,400} )?[^\s-])(?!.{0,400}${DISPOSABLE})`,
  /^find (?:~|\/|\$HOME).{0,400}-delete/,
];
const LOSES_COMMITS = [
  /^git push .{0,400}(?:--force(?!-)|(?<= )-f\b)|^git push -f\b/,
  /^git reset --hard/,
  /^git clean -(?!\w{0,5}n)\w{0,5}f/,
  /^git (?:checkout(?: --)?|restore) \.$/,
  /^git stash clear/,
];
const LOSES_DATA = [
  pattern`^(?:${SQL_CLIENT})?(?:drop (?:table|database|schema) \S|truncate table)`,
  pattern`^${SQL_CLIENT}(?:truncate |delete from [\w.]{1,80};?$)`,
  /^dropdb|^redis-cli .{0,400}flushall/i,
];
const LOSES_RESOURCES = [
  /^terraform destroy|^gh repo delete/,
  /^kubectl delete (?:ns|namespace|pvc|.{0,400}--all)/,
  /^aws s3 (?:rb|rm .{0,400}--recursive)/,
  /^docker (?:system prune .{0,80}-(?:a|-volumes)|volume prune)/,
];
const DESTRUCTIVE = [...REMOVES_FOLDERS, ...LOSES_COMMITS, ...LOSES_DATA, ...LOSES_RESOURCES];

/** Every destructive command has one of these, and most skills have none. */
export const MAY_DESTROY = pattern`${anyOf`\brm -, --hard, -delete\b, --force, push .{0,200}-f\b, git (?:clean|stash clear|checkout (?:-- )?\.|restore \.),
  drop (?:table|database|schema), truncate\b, flushall, dropdb, s3 r[mb], delete from, remove-item, terraform destroy, (?:kubectl|repo) delete, (?:system|volume) prune`}`;

export function isDestructive(command: string): boolean {
  return !command.includes('--dry-run') && DESTRUCTIVE.some((shape) => shape.test(command));
}
