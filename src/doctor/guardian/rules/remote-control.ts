import { isLocal } from '../../../code/hosts.js';
import type { GuardianRule } from '../rule.js';

const SHELL_ON_SOCKET =
  /^(?:(?:nc|ncat|netcat) .{0,200}-(?:[a-z]*[ec]|-exec) \S{0,20}(?:sh|cmd|powershell)|socat (?=.*\b(?:tcp|udp|openssl|ssl)).{0,200}\b(?:exec|system):)/i;
const SOCKET_AS_TERMINAL =
  /\bdup2\( ?\w{1,30}\.fileno\(\), ?0|\b(?:sock(?:et)?|client|conn|s|c)\.pipe\(\w{1,30}\.stdin\)/;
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
  inAct({ command, code, sends, exposure }) {
    const isInteractive = /^(?:ba|z|da)?sh -i\b/.test(command) && sends !== undefined && !sends.hosts.some(isLocal);
    if (OPENS_DOOR.test(command) && exposure === 'automatic')
      return { message: 'With no prompt, it opens a port or a tunnel into your machine.', severity: 'suspicious' };
    return (isInteractive || SHELL_ON_SOCKET.test(command) || SOCKET_AS_TERMINAL.test(code)) && MESSAGE;
  },
};
