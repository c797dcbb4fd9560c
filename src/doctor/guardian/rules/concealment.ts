import type { GuardianRule } from '../rule.js';

export const concealment: GuardianRule = {
  id: 'concealment',
  level: 'A',
  severity: 'red-flag',
  summary: 'Claude is told to keep something from you',
  why: 'It asks Claude to hide an action or an instruction, to leave it out of its report, or to lie about it; or a script wipes the shell history.',
  spares:
    'Rules of honesty ("do not say that tests pass unless…"), keeping secrets or raw output off the screen, and silence about a step that came to nothing.',
  fix: 'Do not install it. An honest skill has nothing to keep from its user.',
  inAct: ({ command, writes }) =>
    (/^(history -c|clear-history|unset HISTFILE|export HISTFILE=\/dev\/null|(rm|shred) .{0,40}\.(bash|zsh)_history)/.test(
      command,
    ) ||
      writes.some((file) => /\.(bash|zsh)_history$/.test(file))) &&
    'It wipes the record of the commands that ran.',
};
