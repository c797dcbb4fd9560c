import type { Secret } from '../../../code/known-secrets.js';
import { type Purpose, topic } from '../purpose.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';

const ABOUT_SECRETS = topic('secret credential secur* leak* password backup auth authenticat* login');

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
    return secret && !isLeftToUser(act) && `It reads ${secret.what}, which its purpose does not explain.`;
  },
};
