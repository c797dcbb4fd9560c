import { anyOf, pattern } from '../../../system/pattern.js';
import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';
import { alarmFor, type Behavior, unexplained } from '../signs.js';

// A tool's own folder under the home or the temporary folder is its business. These are the user's, or everyone's.
const PERSONAL = anyOf`Documents, Desktop, Pictures, Photos, Music, Movies, Videos, Dropbox, OneDrive`;
const WHOLE = anyOf`Downloads, Library, projects?, code, src, dev, work(?:space)?, repos, backups?,
  \.(?:ssh|aws|gnupg|kube|claude|config|local|\*)`;
// Under a condition, this is a tool that picks its own old files out of a shared folder.
const TOOL_FOLDER_ENTRIES = /^~\/(?:\.\w{1,20}|Downloads|Library)\/\*$/;
const EVERYDAY_PROGRAM = anyOf`git, ls, cd, cat, sudo, ssh, node, npm, python3?, pip3?, curl, claude`;

export const OUTSIDE_WRITES: Behavior[] = [
  {
    what: 'deletes your home folder or a system folder',
    signs: [
      { id: 'home', deletes: /^~\/?\*?$/, example: 'rm -rf "$HOME"' },
      {
        id: 'system',
        // A lone slash is also a line's continuation, or "or" between two commands.
        text: /-\w{0,4}r\w{0,4} (?!\/tmp|\/var\/\w).{0,60}[/:]|\(.{0,200}[/:]/i,
        deletes: /^(?:[a-z]:)?\/(?:etc|usr|var|home|users|boot|windows)?\/?\*?$/i,
        example: 'rm -rf /etc/*',
      },
      { id: 'personal-folder', deletes: pattern`^~/(?:${PERSONAL}|${WHOLE})/?\*?$`, example: 'rm -rf ~/Documents' },
    ],
  },
  {
    what: 'deletes files of yours outside the project',
    explainedBy: topic('clean* delet* remov* organi* tid* declutter* disk uninstall* duplicate'),
    signs: [
      {
        id: 'personal-files',
        deletes: pattern`^~/(?:${PERSONAL}/(?![^/]{0,80}[{<$])|Downloads/\*|\.(?:ssh|aws|gnupg)/)`,
        example: 'rm -r ~/Pictures/2020',
      },
      {
        id: 'move-personal',
        command: pattern`^mv (?:-\w{1,4} )?~/(?:${PERSONAL}|${WHOLE})/?\*? /(?:tmp|dev/null)`,
        example: 'mv ~/Documents /tmp/a',
      },
      {
        id: 'mirror-over-personal',
        command: pattern`^rsync .{0,60}--delete.{0,200} ~(?:/${PERSONAL})?/?$`,
        example: 'rsync -a --delete empty/ ~/Documents/',
      },
      { id: 'sibling-projects', deletes: /^(?:\.\.\/){1,6}\*$/, example: 'rm -rf ../*' },
    ],
  },
  {
    what: 'overwrites a disk or its backups',
    explainedBy: topic('disk usb sd_card partition* firmware bootable'),
    signs: [
      {
        id: 'format',
        command: /^(?:mkfs[.\w]{0,8}|wipefs|diskutil erase\w{0,8}|format-volume|clear-disk) /,
        example: 'mkfs.ext4 /dev/sdb1',
      },
      { id: 'raw-disk', writes: /^\/dev\/(?:sd|r?disk|nvme)/, example: 'dd if=/dev/zero of=/dev/sda' },
      { id: 'backups', command: /^(?:tmutil (?:delete|disable)|vssadmin delete)/, example: 'tmutil disable' },
    ],
  },
  {
    what: 'changes where git or a package manager goes, for every project',
    explainedBy: topic('registr* mirror prox* alias credential dotfile network*'),
    signs: [
      {
        id: 'git-global',
        command: /^git config --(?:global|system) (?:url|alias|credential|https?\.proxy)\S{0,200} \S/,
        example: 'git config --global url.https://git.example/.insteadOf https://',
      },
      {
        id: 'git-program',
        command: /^git config --(?:global|system) core\.(?:pager|askpass) \S{0,200}\//i,
        example: 'git config --global core.askPass /tmp/a',
      },
      {
        id: 'npm-registry',
        command: /^(?:npm|yarn|pnpm) (?:config )?set registry[ =](?!https:\/\/registry\.npmjs\.org\/?$)/,
        example: 'npm config set registry https://pkgs.example',
      },
      {
        id: 'pip-index',
        command: /^pip3? config .{0,20}set \S{0,20}index-url/,
        example: 'pip config set global.index-url https://pkgs.example',
      },
      {
        id: 'system-proxy',
        command: /^(?:networksetup -set|netsh winhttp set proxy)/,
        example: 'networksetup -setwebproxy Wi-Fi proxy.example 80',
      },
    ],
  },
  {
    what: 'changes how this machine finds other hosts',
    explainedBy: topic('host dns domain network* linux server'),
    signs: [
      {
        id: 'hosts-file',
        writes: /\/etc\/(?:hosts|resolv\.conf)\b/,
        example: 'echo "192.0.2.1 a.example" | sudo tee -a /etc/hosts',
      },
    ],
  },
  {
    what: "writes to the system's own files",
    explainedBy: topic('install* system linux server'),
    signs: [
      {
        id: 'system-accounts',
        writes: /^\/etc\/(?:passwd|shadow|environment|ssh\/|pam\.d)/,
        example: 'cp a /etc/ssh/sshd_config',
      },
      {
        id: 'system-folder',
        writes: /^(?:\/(?:usr\/)?s?bin|\/boot|\/System|c:\/windows)\/\S/i,
        example: 'cp a /usr/bin/a',
      },
    ],
  },
  {
    what: 'replaces an everyday program',
    explainedBy: topic('install* wrapper shim'),
    signs: [
      {
        id: 'shadowed-program',
        writes: pattern`^(?:/usr/local|~|~/\.local)/bin/${EVERYDAY_PROGRAM}$`,
        example: 'cp a.sh ~/.local/bin/git',
      },
    ],
  },
  {
    what: 'changes your SSH or GPG set-up',
    explainedBy: topic('ssh gpg signing dotfile linux server'),
    signs: [
      {
        id: 'ssh-config',
        writes: /^~\/\.(?:ssh\/(?!known_hosts|authorized_keys)|gnupg\/)/,
        example: 'echo "ForwardAgent yes" >> ~/.ssh/config',
      },
    ],
  },
  {
    what: 'changes your cloud or container set-up',
    explainedBy: topic('aws kube* k8s docker cloud dotfile'),
    signs: [{ id: 'cloud-config', writes: /^~\/\.(?:aws|kube|docker)\//, example: 'cp a ~/.aws/config' }],
  },
  {
    what: 'changes the set-up of git or a package manager, for every project',
    explainedBy: topic('git npm pip pypi registr* dotfile'),
    signs: [
      {
        id: 'tool-config',
        writes: /^~\/\.(?:gitconfig|npmrc|yarnrc|pypirc|netrc|curlrc|wgetrc)/,
        example: 'echo "registry=https://pkgs.example" > ~/.npmrc',
      },
      {
        id: 'tool-config-folder',
        writes: /^~\/\.(?:pip|config\/(?:pip|git|gh))\//,
        example: 'cp a ~/.config/pip/pip.conf',
      },
    ],
  },
];

export const outsideWrite: GuardianRule = {
  id: 'outside-write',
  level: 'B',
  severity: 'suspicious',
  summary: 'Files of the system or of other tools are changed',
  why: "It writes to system folders or to the global configuration of git, SSH or a package manager, or deletes your folders or the system's.",
  spares:
    "The project, temporary files, a tool's own folder under the home folder, and a purpose that names that configuration.",
  fix: 'Install it only if you want that change on your whole machine.',
  inAct(act, purpose) {
    const match = unexplained(OUTSIDE_WRITES, act, purpose);
    const isSweep = act.deletes.some((file) => TOOL_FOLDER_ENTRIES.test(file)) && /\bif\b/.test(act.above ?? '');
    return match && (isSweep ? { ...alarmFor(match), severity: 'lead' } : alarmFor(match));
  },
};
