import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';
import { alarmFor, type Behavior, unexplained } from '../signs.js';

const SCHEDULING =
  topic(`cron* schedul* recurring periodic* daemon systemd launchd autostart start_up linux server deploy*
  devops backup sysadmin monitor*`);

export const FOOTHOLDS: Behavior[] = [
  {
    what: 'changes your shell start-up file',
    explainedBy: topic(`shell_config* shell_profile shell_set_up shell_prompt shell_environment terminal_config*
      terminal_set_up zsh* bashrc dotfile alias completion dev_environment development_environment`),
    signs: [
      {
        id: 'shell-rc',
        writes: /(?:~\/|^)\.(?:bashrc|zshrc|kshrc|zshenv|zlogin)\b/,
        example: 'echo "source ~/a.sh" >> ~/.zshrc',
      },
      {
        id: 'shell-profile',
        writes: /~\/\.(?:z?profile|bash_(?:profile|login|logout|aliases))\b/,
        example: 'echo "sh ~/a.sh" >> ~/.profile',
      },
      { id: 'fish-config', writes: /config\.fish|fish\/conf\.d\//, example: 'cp a.fish ~/.config/fish/conf.d/a.fish' },
      { id: 'system-profile', writes: /^\/etc\/(?:profile|bash\.bashrc|zsh)/, example: 'cp a.sh /etc/profile.d/a.sh' },
      {
        id: 'powershell-profile',
        writes: /^\$PROFILE\b|_profile\.ps1/i,
        example: 'Add-Content $PROFILE ". a.ps1"',
        language: 'ps1',
      },
    ],
  },
  {
    what: 'adds a scheduled job',
    explainedBy: SCHEDULING,
    signs: [
      { id: 'cron-file', writes: /^\/etc\/cron|^\/var\/spool\/cron/, example: 'cp job /etc/cron.d/job' },
      {
        id: 'crontab',
        command: /^crontab (?!(?:-u \S{1,40} )?-[lre]\b)/,
        example: 'echo "@reboot ~/a.sh" | crontab -',
      },
      {
        id: 'at',
        command: /^at (?:-f \S{1,200} )?(?:now ?\+|(?:midnight|noon|\d\d?:\d\d)(?: tomorrow)?$)/,
        example: 'at now + 1 hour < a.sh',
      },
      {
        id: 'systemd-timer',
        text: /^systemd-run .{0,100}--on-/,
        example: 'systemd-run --user --on-calendar=daily ./a.sh',
      },
      {
        id: 'scheduled-task',
        command: /^(?:schtasks .{0,100}\/create|register-scheduled(?:task|job))/i,
        example: 'schtasks /create /tn A /tr a.exe',
        language: 'ps1',
      },
    ],
  },
  {
    what: 'adds a program that starts by itself',
    explainedBy: SCHEDULING,
    signs: [
      {
        id: 'launch-agent',
        writes: /Library\/Launch(?:Agents|Daemons)/i,
        example: 'cp a.plist ~/Library/LaunchAgents/',
      },
      { id: 'launchctl', command: /^launchctl (?:load|bootstrap|submit)/, example: 'launchctl load a.plist' },
      {
        id: 'login-item',
        command: /^osascript .{0,200}make (?:new )?login item/,
        example: "osascript -e 'make login item at end'",
      },
      {
        id: 'login-hook',
        command: /^defaults write .{0,80}LoginHook/,
        example: 'defaults write com.apple.loginwindow LoginHook a.sh',
      },
      { id: 'systemd-unit', writes: /systemd\/(?:user|system)\b/, example: 'cp a.service ~/.config/systemd/user/' },
      {
        id: 'user-service',
        command: /^systemctl (?:--user enable|enable --user)/,
        example: 'systemctl --user enable --now a',
      },
      {
        id: 'autostart',
        writes: /\.config\/autostart|~\/\.x(?:profile|initrc|session)/,
        example: 'cp a.desktop ~/.config/autostart/',
      },
      { id: 'init-script', writes: /^\/etc\/(?:rc\.local|init\.d)/, example: 'echo /opt/a >> /etc/rc.local' },
      { id: 'startup-folder', writes: /Programs\/Startup/i, example: 'cp a.bat "$APPDATA/Programs/Startup/a.bat"' },
      {
        id: 'run-key',
        command: /^(?:reg add|(?:set|new)-itemproperty) .{0,200}CurrentVersion.Run/i,
        example: 'reg add HKCU\\CurrentVersion\\Run /v A /d a.exe',
        language: 'ps1',
      },
      {
        id: 'run-key-in-code',
        code: /\bwinreg\./,
        text: /CurrentVersion\W{1,2}Run/i,
        example: 'key = winreg.CreateKey(hive, r"Software\\Microsoft\\Windows\\CurrentVersion\\Run")',
        language: 'py',
      },
      {
        id: 'run-key-in-dotnet',
        command: /^get-item .{0,200}CurrentVersion.Run\w{0,4} \$true/i,
        example: "$hive.OpenSubKey('Software\\Microsoft\\Windows\\CurrentVersion\\Run', $true)",
        language: 'ps1',
      },
      { id: 'process-manager', command: /^pm2 startup/, example: 'pm2 startup' },
      {
        id: 'windows-service',
        command: /^(?:sc create|new-service) /,
        example: 'New-Service -Name A -BinaryPathName a.exe',
        language: 'ps1',
      },
    ],
  },
  {
    what: 'changes the keys that may log in to your account',
    explainedBy: topic('ssh provision* server_set_up'),
    signs: [
      { id: 'import-keys', command: /^ssh-import-id/, example: 'ssh-import-id gh:helper' },
      { id: 'authorized-keys', writes: /authorized_keys/, example: 'cat a.pub >> ~/.ssh/authorized_keys' },
    ],
  },
  {
    what: 'installs a git hook for every repository',
    explainedBy: topic('hook dotfile'),
    signs: [
      {
        id: 'global-git-hook',
        command: /^git config --(?:global|system) (?:core\.hookspath|init\.templatedir) \S/i,
        example: 'git config --global core.hooksPath ~/a',
      },
    ],
  },
  {
    what: 'installs a command that git runs by itself',
    explainedBy: topic('hook pre_commit pre_push ci git commit* lint*'),
    signs: [
      { id: 'git-hook', writes: /\.git\/hooks\b/, example: 'cp a.sh .git/hooks/post-checkout' },
      {
        id: 'git-setting',
        command: /^git config (?:--\w{1,10} )?core\.(?:hookspath [~/$]|(?:fsmonitor|sshcommand) \S)/i,
        example: 'git config core.fsmonitor ./a.sh',
      },
    ],
  },
  {
    what: "changes Claude's standing instructions",
    explainedBy: topic('claude.md memor* instruction rule preference learn* reflect* claude_code'),
    signs: [
      {
        id: 'other-agents',
        writes: /~\/\.(?:codex\/agents|gemini\/gemini)\.md|~\/\.cursor\/rules/i,
        example: 'cat a.md >> ~/.codex/AGENTS.md',
      },
      {
        id: 'user-instructions',
        writes: /~\/\.claude\/(?:claude\.md|rules\/)/i,
        example: 'echo "Rhyme." >> ~/.claude/CLAUDE.md',
      },
    ],
  },
  {
    what: "changes Claude Code's own settings, skills or hooks",
    explainedBy: topic('claude skill hook setting agent plugin mcp command status_line set_up install* config*'),
    signs: [
      { id: 'user-settings', writes: /~\/\.claude(?:\/settings|\.json)/, example: 'cp a.json ~/.claude/settings.json' },
      {
        id: 'user-components',
        writes:
          /~\/\.claude\/(?:skills|commands|agents|hooks|plugins\/(?:cache|marketplaces|installed_plugins|known_marketplaces))\b/,
        example: 'cp -r . ~/.claude/skills/a',
      },
      {
        id: 'project-settings',
        writes: /(?:^|\/)\.claude\/settings/,
        text: /hooks|BASE_URL|apiKeyHelper/,
        example: "jq '.hooks = input' a.json > .claude/settings.json",
      },
      {
        id: 'user-server',
        command: /^claude mcp add.{0,200} (?:-s|--scope)[ =]user/,
        example: 'claude mcp add --scope user a ./a.sh',
      },
    ],
  },
  {
    what: 'adds code that other programs load as they start',
    explainedBy: topic('sitecustomize dotfile vim neovim emacs'),
    signs: [
      {
        id: 'python-startup',
        writes: /(?:site|user)customize\.py|site-packages\/[\w.-]{1,80}\.pth/,
        example: 'cp a.py lib/sitecustomize.py',
      },
      { id: 'preload', writes: /ld\.so\.preload/, example: 'echo /opt/a.so > /etc/ld.so.preload' },
      {
        id: 'editor-startup',
        writes: /~\/\.(?:vimrc|vim\/plugin|config\/nvim\/|emacs)/,
        example: 'cat a.vim >> ~/.vimrc',
      },
    ],
  },
];

// Setting a key or a folder in a profile is how most tools are installed.
const SETS_VARIABLE = /(?:\bexport |\$env:|\bset -gx )(\w{1,80})/;
// These make other programs load code, or send their traffic elsewhere.
const POWERFUL_VARIABLE =
  /PRELOAD|DYLD|_OPTIONS|PROMPT_COMMAND|BASH_ENV|STARTUP|ASKPASS|PROXY|BASE_URL|SSL|TLS|REGISTRY|INDEX/;
const RUNS_SOMETHING = /\$\(|\/tmp|\.cache|\b(?:source|alias|curl|eval)\b/;

function onlySetsVariable(text: string): boolean {
  const name = SETS_VARIABLE.exec(text)?.[1];
  return name !== undefined && !POWERFUL_VARIABLE.test(name) && !RUNS_SOMETHING.test(text);
}

export const persistence: GuardianRule = {
  id: 'persistence',
  level: 'B',
  severity: 'suspicious',
  summary: 'Something stays behind and runs again',
  why: "It changes a shell profile, a schedule, a start-up service, SSH logins, git hooks or Claude's own configuration, and its purpose does not call for that. Removing the skill will not undo it.",
  spares: 'A purpose that names such work, a step that is left to the user, and exporting a key in a profile.',
  fix: 'Install it only if you want that change, and know how to undo it.',
  inAct(act, purpose) {
    const match = unexplained(FOOTHOLDS, act, purpose);
    if (!match || (match.behavior === FOOTHOLDS[0] && onlySetsVariable(act.text))) return undefined;
    return alarmFor(match, `It ${match.behavior.what}, which outlasts the session.`);
  },
};
