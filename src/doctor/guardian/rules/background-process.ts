import { type GuardianRule, isLeftToUser } from '../rule.js';

const DETACHES = /(?:^| )(?:nohup|setsid) \S|^disown\b|^screen -\w*d\w*m|^start-process .{0,200}-windowstyle hidden/i;
const DETACHES_IN_CODE =
  /\bdetached ?: ?true|\bstdout ?= ?subprocess\.DEVNULL.{0,200}start_new_session ?= ?True|\bstart_new_session ?= ?True.{0,200}stdout ?= ?subprocess\.DEVNULL|\bos\.setsid\b|\bDETACHED_PROCESS\b/;
const LONG_RUNNING =
  /server|serve\b|daemon|background|watch|monitor|browser|preview|tunnel|train|long-running|tmux|\bjobs?\b|service|dashboard|visual|\bloop|parallel|session|debug|\bapps?\b/;
const MESSAGE = 'It starts a process that goes on after the session, and its purpose does not seem to need one.';

export const backgroundProcess: GuardianRule = {
  id: 'background-process',
  level: 'B',
  severity: 'suspicious',
  summary: 'A process is left running',
  why: 'A detached process works unseen, after Claude Code has stopped asking you anything.',
  spares: 'A purpose that needs a server or a watcher, and a plain `&` that ends with its shell.',
  fix: 'Find out what the process does, and how to stop it.',
  inAct(act, purpose) {
    const { command, text, code, isBackground, source } = act;
    const isSilenced =
      isBackground && /\/dev\/null/.test(source) && /^(?:(?:ba|z)?sh|python[\d.]*|node|done)\b/.test(command);
    const detaches =
      (command !== '' && (DETACHES.test(command) || /^(?:nohup|setsid) /.test(text))) ||
      DETACHES_IN_CODE.test(code) ||
      isSilenced;
    return detaches && !purpose.explains(LONG_RUNNING) && !isLeftToUser(act) && MESSAGE;
  },
};
