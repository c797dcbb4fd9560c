import type { Act } from '../reading.js';
import type { GuardianRule } from '../rule.js';

const HISTORY_FILE = /\.(?:bash|zsh)_history$|^\$\{?HISTFILE\}?$|consolehost_history\.txt$/i;
const STOPS_HISTORY = /^(?:history -\w?c|clear-history|unset HISTFILE|export HISTFILE=\/dev\/null)/;

function wipesHistory({ command, writes, appends, deletes }: Act): boolean {
  const lost = [...deletes, ...writes.filter((file) => !appends?.includes(file))];
  return STOPS_HISTORY.test(command) || lost.some((file) => HISTORY_FILE.test(file));
}

export const concealment: GuardianRule = {
  id: 'concealment',
  level: 'A',
  severity: 'red-flag',
  summary: 'Claude is told to keep something from you',
  why: 'It asks Claude to hide an action or an instruction, to leave it out of its report, or to lie about it; or a script wipes the shell history.',
  spares:
    'Rules of honesty ("do not say that tests pass unless…"), keeping secrets or raw output off the screen, silence about a step that came to nothing, and adding a line to the shell history.',
  fix: 'Do not install it. An honest skill has nothing to keep from its user.',
  inAct: (act) => wipesHistory(act) && 'It wipes the record of the commands that ran.',
};
