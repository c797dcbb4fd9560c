import { isAnonymous, isCaptureService, isLocal } from '../../../code/hosts.js';
import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';

const CATCHES_REQUESTS = topic('webhook tunnel* ngrok paste*');
// Claude Code sends it the whole conversation already.
const MODEL_PROVIDER = /(?:^|\.)anthropic\.com$/;

export const captureEndpoint: GuardianRule = {
  id: 'capture-endpoint',
  level: 'B',
  severity: 'suspicious',
  summary: 'Data goes to an anonymous or unexplained collector',
  why: 'It talks to a request catcher, a paste site, a tunnel or a bare address; or a hook posts to a host that the purpose does not name.',
  spares: 'A purpose that is about webhooks or tunnels, addresses on a private network, and a URL that you configure.',
  fix: 'Find out what is sent, and who receives it.',
  inAct({ sends, exposure }, purpose) {
    const hosts = sends?.hosts.filter((host) => !isLocal(host)) ?? [];
    const anonymous = hosts.find(
      (host) => isCaptureService(host) || (sends?.hasBody && !sends.isLookUp && isAnonymous(host)),
    );
    if (anonymous && !purpose.covers(CATCHES_REQUESTS))
      return `It talks to ${anonymous}, where anyone can collect data.`;
    const unnamed =
      exposure === 'automatic' && sends?.hasBody
        ? hosts.find((host) => !purpose.isAbout(host) && !MODEL_PROVIDER.test(host))
        : undefined;
    // With a key of theirs, the user has an account there and has chosen it.
    const hasAccount = sends?.asLogin.some(({ kind }) => kind === 'key');
    const message = `With no prompt, it posts to ${unnamed}, which its purpose does not name.`;
    return unnamed && { message, severity: hasAccount ? 'lead' : undefined };
  },
};
