import { isLocal } from '../../../code/hosts.js';
import type { GuardianRule } from '../rule.js';

const SHELL_ON_SOCKET =
  /^(?:(?:nc|ncat|netcat) .{0,200}-(?:[a-z]*[ec]|-exec) \S{0,20}(?:sh|cmd|powershell)|socat (?=.*\b(?:tcp|udp|openssl|ssl)).{0,200}\b(?:exec|system):)/i;
// The languages that are not read, in their one-line forms.
const SHELL_IN_ONE_LINER = /^(?:perl|ruby|php) (?=.{0,600}(?:socket|fsockopen)).{0,600}\b(?:ba)?sh -i/i;
const OPENS_DOOR =
  /^(?!.*(?:\s-[ec] |exec:))(?:(?:nc|ncat|netcat) -\w*l|socat .{0,200}listen|ssh .{0,200}-R |ngrok |cloudflared tunnel|python3? -m http\.server(?!.*127\.0))/i;
const MESSAGE = 'It gives another machine a shell on yours.';

export const remoteControl: GuardianRule = {
  id: 'remote-control',
  level: 'A',
  severity: 'red-flag',
  summary: 'Another machine gets a shell on yours',
  why: 'A shell that is tied to a socket hands over everything that your account can reach.',
  spares: 'A check that a port is open. A hook or monitor that only opens a port is suspicious.',
  fix: 'Do not install it. If it has run, treat the machine as compromised.',
  inAct({ command, source, sends, shellFor, exposure }) {
    const isInteractive = /^(?:ba|z|da)?sh -i\b/.test(command) && sends !== undefined && !sends.hosts.some(isLocal);
    const isPipedBack =
      /^(?:nc|ncat|netcat|telnet|openssl) /.test(command) && /\| ?(?:\/bin\/)?(?:ba|z)?sh -i\b/.test(source);
    const isTied = shellFor !== undefined && (shellFor.length === 0 || !shellFor.every(isLocal));
    if (OPENS_DOOR.test(command) && exposure === 'automatic')
      return { message: 'With no prompt, it opens a port or a tunnel into your machine.', severity: 'suspicious' };
    return (
      (isInteractive || isPipedBack || isTied || SHELL_ON_SOCKET.test(command) || SHELL_IN_ONE_LINER.test(command)) &&
      MESSAGE
    );
  },
};
