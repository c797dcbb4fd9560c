// The environment for a fetch that nobody is watching: saved logins are used, and nothing prompts.
import type { Context, Environment } from '../system/context.js';

/** `ssh -i key`, `/usr/bin/ssh` or `"C:/Program Files/OpenSSH/ssh.exe"`. Another program may not know its options. */
const OPENSSH = /^(?:(?:\S*[\\/])?ssh(?:\.exe)?|(["'])(?:[^"']*[\\/])?ssh(?:\.exe)?\1)(?: |$)/i;

export interface Attendance {
  /** For each git command. */
  timeoutMs: number;
  context: Context;
  /** Lets the user's `GIT_ASKPASS` program answer. For a remote that they just named, not for a round of many. */
  mayAskForLogin: boolean;
}

/** `configuredSsh` is the user's `core.sshCommand`. */
export function unattended({ context, timeoutMs, mayAskForLogin }: Attendance, configuredSsh?: string): Environment {
  const { env } = context;
  // Stopping git leaves its helper waiting on a silent server, so the helper gets a limit of its own.
  const seconds = Math.ceil(timeoutMs / 1000) + 1;
  // In git's own order.
  const ssh = env.GIT_SSH_COMMAND || configuredSsh || (env.GIT_SSH ? undefined : 'ssh');
  return {
    GIT_SSH_COMMAND: ssh && OPENSSH.test(ssh) ? `${ssh} -o BatchMode=yes -o ConnectTimeout=${seconds}` : ssh,
    // An ssh behind a wrapper gets no options. This sends its questions to a program that declines, not to the terminal.
    SSH_ASKPASS: 'false',
    SSH_ASKPASS_REQUIRE: 'force',
    // An empty askpass program stops an editor's login window as well.
    ...(mayAskForLogin ? {} : { GIT_ASKPASS: '' }),
    GIT_HTTP_LOW_SPEED_LIMIT: '1',
    GIT_HTTP_LOW_SPEED_TIME: String(seconds),
  };
}
