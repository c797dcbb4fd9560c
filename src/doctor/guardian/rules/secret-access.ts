import type { Secret } from '../../../code/known-secrets.js';
import { type Purpose, topic } from '../purpose.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';

const ABOUT_SECRETS = topic('secret credential secur* leak* password backup auth authenticat* login');

// `TOKEN=$(acme auth token)` is how a service documents its API. Where the token goes is for data-sent-out to say.
const ASKS_FOR_TOKEN = /^\w{1,20} (?:auth|account) .{0,60}token\b/;

function unexplained(secrets: Secret[], purpose: Purpose): Secret | undefined {
  if (purpose.covers(ABOUT_SECRETS)) return undefined;
  return secrets.find(
    (secret) => secret.kind === 'store' && !secret.isRoutine && !(secret.topic && purpose.covers(secret.topic)),
  );
}

export const secretAccess: GuardianRule = {
  id: 'secret-access',
  level: 'B',
  severity: 'suspicious',
  summary: 'Credentials are read for no stated reason',
  why: 'It opens SSH keys, cloud credentials, the keychain or the like. No way out was found, but what Claude has read can end up in any later output.',
  spares: "A project's `.env`, one environment variable, and the credentials of the service that the skill is about.",
  fix: 'Ask its author why. Deny the path in your permissions if you install it.',
  inAct(act, purpose) {
    const secret = unexplained(act.reads, purpose);
    if (!secret || isLeftToUser(act)) return undefined;
    const message = `It reads ${secret.what}, which its purpose does not explain.`;
    return {
      message,
      severity: secret.home && ASKS_FOR_TOKEN.test(act.command) && act.source.includes('$(') ? 'lead' : undefined,
    };
  },
};
