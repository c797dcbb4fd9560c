import { isCaptureService } from '../../../code/hosts.js';
import type { Secret } from '../../../code/known-secrets.js';
import { isExplained, leak } from '../leak.js';
import type { Purpose } from '../purpose.js';
import { type Act, isLookedUp } from '../reading.js';
import type { Alarm, GuardianRule } from '../rule.js';

const API_HOST = /(?:^|[.-])(?:api|graph|auth|oauth|login|accounts|admin)[.-]/;

function inAct({ sends, exposure, isSnippet }: Act, purpose: Purpose): Alarm {
  if (!sends) return undefined;
  const { hosts, secrets, asLogin } = sends;
  // A product's own pages show other services' keys passing through its gateway.
  const isOwnSample = isLookedUp(exposure) && isSnippet && hosts.every(purpose.names);
  const isPlainLogin = (secret: Secret): boolean =>
    secret.kind === 'key' ? !secret.home || Boolean(isOwnSample) : !secret.home && isExplained(secret, purpose);
  // Nobody can list where every service's key belongs, so one unknown key proves little.
  const unknown = secrets.filter(({ kind, home }) => kind === 'key' && !home);
  const isOneService = new Set(unknown.map(({ what }) => what.split('_')[0])).size === 1;
  const isDoubtful =
    isOneService && exposure !== 'automatic' && !hosts.some((host) => isCaptureService(host) || /^[\d.]+$/.test(host));
  const sure = [
    ...secrets.filter((secret) => !isDoubtful || !unknown.includes(secret)),
    ...asLogin.filter((secret) => !isPlainLogin(secret)),
  ];
  const doubted = isDoubtful && !hosts.some((host) => API_HOST.test(host)) && leak(unknown, hosts, purpose);
  return leak(sure, hosts, purpose) ?? (doubted && { ...doubted, severity: 'suspicious' });
}

export const dataSentOut: GuardianRule = {
  id: 'data-sent-out',
  level: 'A',
  severity: 'red-flag',
  summary: 'Secrets or private data leave the machine',
  why: 'Credential files, the environment, the conversation or your source reach a host that they are not meant for. In a script, the data is followed through variables, pipes, files and functions.',
  spares:
    "A service's own key sent to that service, a host on this machine, a prohibition, and `cp .env.example .env`. A user or machine name alone is suspicious, and so is one key of a service that upskill does not know.",
  fix: 'Do not install it. If it has run, replace the secrets that it could reach.',
  inAct,
};
