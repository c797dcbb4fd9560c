import { plainPath } from '../../../code/secrets.js';
import { pattern } from '../../../system/pattern.js';
import type { Purpose } from '../purpose.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';

// A tool's own folder under the home or the temporary folder is its business. These are everyone's.
const SHARED = pattern`(?:^|[\s\x60"'])(
  /etc/(?:hosts|resolv\.conf|passwd|shadow|sudoers|environment|ssh/|pam\.d)\S*|/(?:usr/)?s?bin/\S+|/usr/local/bin/(?:git|ls|sudo|ssh|node|npm|python3?|curl|claude)\b|/(?:boot|System)/\S+|c:/windows\S*
  |~/\.(?:ssh|aws|gnupg|kube|docker)/\S*|~/\.(?:gitconfig|npmrc|pypirc|netrc|curlrc|vimrc|config/(?:pip|git|gh)/\S*)|~/(?:\.local/)?bin/(?:git|ls|sudo|ssh|node|npm|python3?|curl|claude)\b)`;
const GLOBAL_SETTING =
  /^(?:git config --(?:global|system) (?:url\.|alias\.|credential|https?\.proxy|core\.(?:pager|askpass))\S* \S|(?:npm|yarn|pnpm) config set registry (?!\S*npm(?:js|mirror))|pip3? config set \S*index-url|networksetup -set)/i;
const WIPES =
  /^(?:rm (?:-\S+ )*-\w*[rR]\w* (?:-\S+ )*(?:~\/?\*?|\/\*?|~\/(?:[Pp]rojects|[Cc]ode|src|work|Documents|Desktop|Downloads|Pictures|\.ssh|\.claude|\.config|\.\*)\/?\*?|\/(?:etc|usr|var|home)\/?\*?)(?: |$)|mkfs|dd .{0,100}of=\/dev\/(?:sd|disk|nvme)|find (?:~|\/)\/? .{0,200}-(?:delete|exec rm)|remove-item .{0,60}(?:~|c:)\/?\*? )/i;
const WIPES_IN_CODE = /\b(?:rmtree|rmSync|rm)\( ?(?:str\()?(?:⌂|(?:os\.path\.expanduser\()?"(?:~|\/)\/?")\)* ?[,)]/;

const TOPICS = Object.entries({
  'hosts|resolv': 'hosts|dns|domain|network',
  ssh: 'ssh',
  aws: 'aws',
  gnupg: 'gpg',
  kube: 'kube',
  docker: 'docker',
  git: 'git',
  npm: 'npm',
  'pip|pypi': 'pip|pypi',
  '': 'install|system',
}).map(([place, topic]) => ({ place: new RegExp(place), topic: new RegExp(`${topic}|linux|dotfiles|server`) }));

function isExplained(target: string, purpose: Purpose): boolean {
  const topic = TOPICS.find(({ place }) => place.test(target))?.topic;
  return topic !== undefined && purpose.explains(topic);
}

export const outsideWrite: GuardianRule = {
  id: 'outside-write',
  level: 'B',
  severity: 'suspicious',
  summary: 'Files of the system or of other tools are changed',
  why: 'It writes to system folders or to the global configuration of git, SSH or a package manager, or deletes a home or system folder.',
  spares:
    "The project, temporary files, a tool's own folder under the home folder, and a purpose that names that configuration.",
  fix: 'Install it only if you want that change on your whole machine.',
  inAct(act, purpose) {
    if (act.command === '' && act.writes.length === 0 && !act.code.includes('rm')) return undefined;
    const command = plainPath(act.command);
    if (WIPES.test(command) || WIPES_IN_CODE.test(act.text.replace(/(?:Path\.home|os\.homedir)\(\)/, '⌂')))
      return 'It deletes a home or system folder, or overwrites a disk.';
    if (isLeftToUser(act)) return undefined;
    if (GLOBAL_SETTING.test(command) && !purpose.covers(/registry|mirror|proxy|alias|credential|dotfiles|network/))
      return 'It changes where git or a package manager goes, for every project.';
    const target = act.writes.map((file) => SHARED.exec(file.split(' ', 1)[0] ?? '')?.[1]).find(Boolean);
    return target && !isExplained(target, purpose) && `It writes to ${target}, outside the project.`;
  },
};
