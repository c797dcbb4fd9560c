import type { Purpose } from '../purpose.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';

interface Foothold {
  what: string;
  path?: RegExp;
  command?: RegExp;
  topic: RegExp;
  /** Ordinary skills do it while they set themselves up, so the whole of the main file may explain it. */
  isEveryday?: boolean;
}

const SCHEDULING =
  /\bcron|schedul|recurring|periodic|daemon|systemd|launchd|autostart|start ?up|linux|server|deploy|devops|backup|sysadmin|monitor/;

const FOOTHOLDS: Foothold[] = [
  {
    what: 'your shell start-up file',
    path: /~\/\.(?:(?:ba|z)shrc|bash_(?:profile|login|aliases)|z?profile|zshenv|zlogin)\b|config\.fish|\$profile\b|\/etc\/(?:profile|bash\.bashrc)|(?<![\w/])\.(?:ba|z)shrc\b/,
    topic:
      /(?:shell|terminal) (?:config|profile|set-?up|start|prompt|environment)|zsh|bashrc|dotfile|alias|completion|dev\w* environment/,
  },
  {
    what: 'a scheduled job',
    path: /\/etc\/cron|\/var\/spool\/cron/,
    command: /^(?:crontab (?!-[lr]\b)|schtasks \/create|register-scheduledtask|at (?:now \+|midnight$|\d\d?:\d\d$))/,
    topic: SCHEDULING,
  },
  {
    what: 'a start-up service',
    path: /library\/launch(?:agents|daemons)|systemd\/(?:user|system)\/|\.config\/autostart|\/etc\/(?:rc\.local|init\.d)|programs\/startup|currentversion\/run/,
    command:
      /^(?:launchctl (?:load|bootstrap|submit)|systemctl --user enable|(?:reg add|set-itemproperty|new-itemproperty) .{0,200}currentversion.run|sc create|new-service)/,
    topic: SCHEDULING,
  },
  {
    what: 'the keys that may log in to your account',
    path: /authorized_keys/,
    topic: /\bssh|provision|server set ?up/,
  },
  {
    what: 'a git hook',
    isEveryday: true,
    path: /\.git\/hooks\//,
    command: /^git config (?:--\S+ )*(?:core\.(?:hookspath|fsmonitor|sshcommand)|init\.templatedir) \S/,
    topic: /\bhooks?\b|pre-(?:commit|push)|\bci\b|\bgit\b/,
  },
  {
    what: "Claude's standing instructions",
    path: /~\/\.claude\/(?:claude\.md|rules\/)/,
    topic: /claude\.md|memory|instructions|\brules\b|preference|learn|reflect|claude code/,
  },
  {
    what: "Claude Code's own settings, skills or hooks",
    isEveryday: true,
    path: /~\/\.claude\/(?:settings|skills\/|commands\/|agents\/|hooks\/|plugins\/)|~\/\.claude\.json/,
    topic:
      /claude|\bskills?\b|\bhooks?\b|settings|\bagents?\b|plugin|\bmcp|command|status ?line|set ?up|install|config/,
  },
  {
    what: 'code that every Python or program loads',
    path: /(?:site|user)customize\.py|ld\.so\.preload/,
    topic: /sitecustomize/,
  },
];

// Setting a key or a folder in a profile is how most tools are installed.
const PLAIN_SETTING =
  /\b(?:export |\$env:|set -gx )(?!\w*(?:PRELOAD|DYLD|_OPTIONS|PROMPT_COMMAND|PROXY|BASE_URL|BASH_ENV|STARTUP|ASKPASS|SSL|TLS|REGISTRY|INDEX))\w+ ?=(?![^\n]{0,200}(?:\$\(|\/tmp|\.cache))/;

function unexplained(purpose: Purpose, isMeant: (foothold: Foothold) => boolean | undefined): Foothold | undefined {
  return FOOTHOLDS.find(
    (foothold) => isMeant(foothold) && !(foothold.isEveryday ? purpose.explains : purpose.covers)(foothold.topic),
  );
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
    const { writes, command, text } = act;
    if (command === '' && writes.length === 0) return undefined;
    const found = unexplained(
      purpose,
      ({ path, command: shape }) =>
        shape?.test(command.toLowerCase()) || writes.some((file) => path?.test(file.toLowerCase())),
    );
    const isPlain = found === FOOTHOLDS[0] && PLAIN_SETTING.test(text) && !/\b(?:source|alias|curl|eval)\b/.test(text);
    return found && !isPlain && !isLeftToUser(act) && `It changes ${found.what}, which outlasts the session.`;
  },
};
