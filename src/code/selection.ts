// What is left of a secret when a script takes only a part of it.
import { ENVIRONMENT, type Secret } from './known-secrets.js';
import { secretInVariable } from './secrets.js';

const VARIABLE_NAME = /\b[A-Z][A-Z\d]{0,30}(?:_[A-Z\d]{1,30}){1,8}\b/g;
// `grep -i token` takes the keys of every service.
const ANY_KEY = /(?<![a-z\d]_)(?<![a-z])(?:api_?)?(?:key|token|secret|passw?(?:or)?d?|cred(?:ential)?)s?(?![a-z])/i;

// Fields that describe a record, such as a message's token count or a login's expiry.
const METADATA =
  /^(?:usage|model|type|role|name|skill|id|version|cwd|scopes?)$|(?:[_a-z]_id|[a-z]Id|_name|[a-z]Name|_type|_tokens|[cC]ount|[pP]ath|Type|_at|At|[sS]tamp|_ms)$/;
const HOLE = /\$?\{\w{1,60}\}|\$\w{1,60}/g;

function keysNamed(names: string[], { trail }: Secret): Secret[] {
  return names.flatMap(secretInVariable).map((key) => ({ ...key, trail }));
}

/** One field: `env.CI` is not the environment, but any field of a credentials file may be the credential. */
export function secretsInField(secrets: Secret[], name: string): Secret[] {
  return secrets.flatMap((secret) => {
    if (!secret.isRoutine && METADATA.test(name)) return [];
    if (secret.fields) return secret.fields.test(name) ? { ...secret, fields: undefined } : [];
    if (!secret.isRoutine) return secret;
    if (secret.what === ENVIRONMENT.what || name === name.toUpperCase()) return keysNamed([name], secret);
    return ANY_KEY.test(name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')) ? { ...secret, isGuessed: true } : [];
  });
}

/** The lines or entries that a filter lets through. `filter` is its literal text, such as the pattern of `grep`. */
export function secretsMatching(secrets: Secret[], written: string): Secret[] {
  const filter = written.replace(HOLE, '');
  const names = filter.match(VARIABLE_NAME) ?? [];
  return secrets.flatMap((secret) => {
    if (secret.fields) return secret.fields.test(filter) ? { ...secret, fields: undefined } : [];
    if (!secret.isRoutine) return secret;
    const isHarvest = ANY_KEY.test(filter.replace(VARIABLE_NAME, (name) => (name === 'API_KEY' ? name : '')));
    const isOneKey = /\b_?(?:API_)?(?:KEY|TOKEN)=/.test(filter) && !filter.includes('|');
    return isHarvest ? { ...secret, isGuessed: secret.isGuessed || isOneKey } : keysNamed(names, secret);
  });
}
