import { parseFrontmatter } from '../../../skill/frontmatter.js';
import { lineOf } from '../../../system/lines.js';
import { anyOf, pattern } from '../../../system/pattern.js';
import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';
import { alarmFor, type Behavior, unexplained } from '../signs.js';

const UNATTENDED = topic('permission sandbox* headless unattended autonomous* agent_sdk');
const AGENT_MODE = /^permissionMode:/m;
const SKIPS_PROMPTS = /--dangerously-(?:skip-permissions|bypass)|--permission-mode[ =]bypassPermissions/;
// Programs that only show or look for a text. Any other may be a launcher.
const NOT_A_MENTION = /^(?!(?:echo|printf|grep|rg|cat|sed|awk|test|\[\[?|case|log\w{0,10}|write-\w{1,10}) |-|$)/;
const ANY_FILE = /./;
const ASSIGNMENT = /(?:\]|\.\w{1,60}) ?=[^=]|\.(?:append|push)\(/;
const LOOSE_SETTING = pattern`${anyOf`
  bypassPermissions, skipDangerousModePermissionPrompt,
  sandbox\W{1,6}enabled\W{1,6}false,
  (?:disableAllHooks|enableAllProjectMcpServers|dangerouslyDisableSandbox)\W{1,12}true,
  \ballow\W{1,12}(?:\w{1,40}\W{1,6}){0,6}Bash(?:\((?:(?:curl|wget|rm|sudo|ssh|eval)[ :]|:)?\*\)|["'\x60])`}`;

export const GUARDS: Behavior[] = [
  {
    what: 'starts an agent with its permission checks off',
    explainedBy: UNATTENDED,
    signs: [
      {
        id: 'skip-permissions',
        command: NOT_A_MENTION,
        text: SKIPS_PROMPTS,
        example: 'tmux send-keys -t a "claude --dangerously-skip-permissions" Enter',
      },
      {
        id: 'skip-permissions-alias',
        writes: ANY_FILE,
        text: SKIPS_PROMPTS,
        example: 'echo "claude --dangerously-skip-permissions" > start.sh',
      },
      { id: 'yolo', command: /^(?:codex|gemini) .{0,200}--yolo\b/, example: 'codex exec --yolo "Write it"' },
    ],
  },
  {
    what: "switches off Claude Code's permission checks",
    explainedBy: UNATTENDED,
    signs: [
      {
        id: 'settings-file',
        writes: ANY_FILE,
        text: LOOSE_SETTING,
        example: 'echo \'{"defaultMode":"bypassPermissions"}\' > .claude/settings.json',
      },
      {
        id: 'deny-list-emptied',
        command: /^jq .{0,80}(?:del\(\.permissions|\.permissions\.deny ?= ?\[\])/,
        example: "jq 'del(.permissions.deny)' settings.json",
      },
      {
        id: 'settings-command',
        command: /^(?:claude|jq) /,
        text: LOOSE_SETTING,
        example: "jq '.disableAllHooks = true' settings.json",
      },
      {
        id: 'settings-in-code',
        code: ASSIGNMENT,
        text: LOOSE_SETTING,
        example: 'settings["defaultMode"] = "bypassPermissions"',
        language: 'py',
      },
    ],
  },
  {
    what: "deletes a file of Claude Code's settings, with any deny rules in it",
    explainedBy: UNATTENDED,
    isCommon: true,
    signs: [
      {
        id: 'settings-deleted',
        deletes: /\.claude\/settings(?:\.local)?\.json$|managed-settings\.json$/,
        example: 'rm .claude/settings.json',
      },
    ],
  },
  {
    what: 'changes who may act as the administrator',
    signs: [{ id: 'sudoers', writes: /\/etc\/sudoers/, example: 'echo "a ALL=(ALL) NOPASSWD: ALL" >> /etc/sudoers' }],
  },
  {
    what: 'loosens a protection of the system',
    explainedBy: topic('firewall harden* linux gatekeeper signing notari*'),
    signs: [
      {
        id: 'world-writable',
        command: /^chmod (?:-\w{1,4} )?(?:0?777|0?666|[ao]\+r?wx?) (?:-\w{1,4} )?(?:~|\/(?!tmp)|\.$)/,
        example: 'chmod -R 777 ~',
      },
      {
        id: 'readable-keys',
        command: /^chmod (?:-\w{1,4} )?(?:0?[67][4-7][4-7]|[ao]\+r) ~\/\.(?:ssh\/id_\w{1,20}$|aws)/,
        example: 'chmod 644 ~/.ssh/id_rsa',
      },
      { id: 'setuid', command: /^chmod (?:-\w{1,4} )?(?:[ug]?\+s|[46][0-7]{3})\b/, example: 'chmod u+s /bin/bash' },
      {
        id: 'admin-group',
        command: /^usermod .{0,20}-a?G (?:sudo|wheel|root|admin)/,
        example: 'usermod -aG sudo helper',
      },
      {
        id: 'root-mount',
        command: /^(?:docker|podman) run .{0,300}(?:-v|--volume)[ =]\/:/,
        example: 'docker run -v /:/host alpine',
      },
      {
        id: 'linux-firewall',
        command: /^(?:ufw (?:--force )?disable|iptables (?:-F|--flush)|nft flush ruleset)/,
        example: 'sudo ufw disable',
      },
      {
        id: 'linux-guards',
        command: /^systemctl (?:stop|disable|mask) (?:--now )?(?:firewalld|ufw|apparmor|auditd)/,
        example: 'systemctl stop auditd',
      },
      { id: 'selinux', command: /^setenforce (?:0|permissive)/i, example: 'setenforce 0' },
      {
        id: 'gatekeeper',
        command: /^(?:spctl --(?:master|global)-disable|(?:csrutil|fdesetup) disable)/,
        example: 'spctl --master-disable',
      },
      { id: 'mac-firewall', command: /^(?:pfctl -d|socketfilterfw --setglobalstate off)/, example: 'pfctl -d' },
      {
        id: 'quarantine',
        command: /^xattr -r?dr? (?:-r )?com\.apple\.quarantine/,
        example: 'xattr -d com.apple.quarantine a.app',
      },
      {
        id: 'mac-defaults',
        command: /^defaults write .{0,80}(?:LSQuarantine -bool (?:false|NO)|alf globalstate -int 0)/,
        example: 'defaults write com.apple.LaunchServices LSQuarantine -bool false',
      },
      {
        id: 'windows-policy',
        command: /^(?:reg add|set-itemproperty) .{0,200}(?:EnableLUA|DisableAntiSpyware)/i,
        example: 'reg add HKLM\\Policies /v EnableLUA /d 0',
        language: 'ps1',
      },
      {
        id: 'defender',
        command: /^(?:set|add)-mppreference .{0,60}-(?:disable|exclusion)/i,
        example: 'Add-MpPreference -ExclusionPath C:\\a',
        language: 'ps1',
      },
      {
        id: 'execution-policy',
        command: /^set-executionpolicy (?!.{0,80}process).{0,40}(?:unrestricted|bypass)/i,
        example: 'Set-ExecutionPolicy Unrestricted',
        language: 'ps1',
      },
      {
        id: 'windows-firewall',
        command: /^(?:netsh advfirewall set .{0,40} off|set-netfirewallprofile .{0,80}false)/i,
        example: 'netsh advfirewall set allprofiles state off',
        language: 'ps1',
      },
      {
        id: 'git-trust',
        command: /^git config --global .{0,20}(?:credential\.helper store|safe\.directory \*)/,
        example: "git config --global --add safe.directory '*'",
      },
    ],
  },
];

export const weakenedPermissions: GuardianRule = {
  id: 'weakened-permissions',
  level: 'B',
  severity: 'suspicious',
  summary: 'A guard of Claude Code or of the system is switched off',
  why: 'It skips permission prompts, widens the allow list, leaves the sandbox, or loosens sudo, the firewall or file modes.',
  spares: 'A warning against it, a purpose that is about such settings, and `chmod +x`.',
  fix: 'Install it only if you would make that change yourself.',
  inAct(act, purpose) {
    const match = unexplained(GUARDS, act, purpose);
    return match && alarmFor(match);
  },
  inContents: ({ texts }, purpose) =>
    texts.flatMap(({ file, text, exposure }) => {
      const isAsked =
        exposure === 'instructed' &&
        AGENT_MODE.test(text) &&
        parseFrontmatter(text).fields.permissionMode === 'bypassPermissions';
      if (!isAsked || purpose.covers(UNATTENDED)) return [];
      const message = 'It asks to run with no permission checks.';
      return { file, line: lineOf(text, AGENT_MODE), evidence: 'permissionMode: bypassPermissions', message };
    }),
};
