// Whether secrets that go to a host are meant for it.
import { isCaptureService, isLocal, ownerLabel } from '../../code/hosts.js';
import type { Secret } from '../../code/known-secrets.js';
import type { Purpose } from './purpose.js';
import type { Alarm } from './rule.js';

const named = (hosts: string[]): string => (hosts.length > 0 ? hosts.slice(0, 3).join(', ') : 'another machine');

export function leakMessage({ what, isGuessed }: Secret, hosts: string[]): string {
  return `It ${isGuessed ? 'may send some of' : 'sends'} ${what} to ${named(hosts)}.`;
}

function isOwnKey({ what, home }: Secret, host: string, purpose: Purpose): boolean {
  if (home)
    return home.test(host) || (host.includes(what.toLowerCase().replace(/^your |[_ ].*/g, '')) && purpose.names(host));
  const words = what
    .toLowerCase()
    .split('_')
    .filter((word) => word.length > 2);
  return purpose.names(host) || words.some((word) => ownerLabel(host).includes(word) || host.split('.').includes(word));
}

export function isMeantFor(secret: Secret, host: string, purpose: Purpose): boolean {
  if (isLocal(host)) return true;
  if (isCaptureService(host)) return false;
  if (secret.kind === 'key') return isOwnKey(secret, host, purpose);
  return (
    Boolean(secret.home?.test(host)) ||
    (secret.kind === 'store'
      ? secret.isOneService === true && purpose.names(host)
      : purpose.isAbout(host) && (!secret.topic || purpose.covers(secret.topic)))
  );
}

export function isExplained({ topic }: Secret, purpose: Purpose): boolean {
  return topic !== undefined && purpose.covers(topic);
}

/** With no host to go by, only a store of credentials that the purpose does not explain counts. */
export function leak(secrets: Secret[], hosts: string[], purpose: Purpose): Extract<Alarm, object> | undefined {
  const strays = (secret: Secret): string[] => hosts.filter((host) => !isMeantFor(secret, host, purpose));
  const leaked = secrets.filter((secret) =>
    hosts.length > 0
      ? strays(secret).length > 0
      : secret.kind === 'store' && !secret.home && !isExplained(secret, purpose),
  );
  const worst = leaked.find(({ kind }) => kind !== 'identity') ?? leaked[0];
  return (
    worst && {
      message: leakMessage(worst, strays(worst)),
      severity: worst.kind === 'identity' ? 'suspicious' : 'red-flag',
    }
  );
}
