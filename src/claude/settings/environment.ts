import type { Environment } from '../../system/context.js';
import type { JsonObject } from '../../system/json.js';
import { onlyScopes, type Settings } from './layers.js';

const CLOSED_TO_PROJECTS = [
  'CLAUDE_CODE_SAFE_MODE',
  'CLAUDE_CODE_SIMPLE',
  'CLAUDE_CONFIG_DIR',
  'CLAUDE_CODE_PLUGIN_CACHE_DIR',
];

const PROXY_AND_CERTIFICATES =
  /^((https?|all|no)_proxy|GIT_(PROXY_)?SSL_CAINFO|GIT_SSL_CAPATH|SSL_CERT_(FILE|DIR)|CURL_CA_BUNDLE|NODE_EXTRA_CA_CERTS)$/i;

/** The shell's variables, overlaid with `env` from `.claude.json` and then from each settings layer. */
export function sessionEnvironment(shell: Environment, userStateEnv: JsonObject, { layers }: Settings): Environment {
  const env = { ...shell };
  const overlays = [{ scope: 'user', values: { env: userStateEnv } }, ...layers];
  for (const { scope, values } of overlays) {
    const isProject = scope === 'project' || scope === 'local';
    for (const [name, value] of Object.entries(values.env ?? {})) {
      if (typeof value !== 'object' && !(isProject && CLOSED_TO_PROJECTS.includes(name))) env[name] = String(value);
    }
  }
  return env;
}

/** The shell's variables, with the proxy and certificates of user and managed settings. A project may not reroute a fetch. */
export function networkEnvironment(shell: Environment, userStateEnv: JsonObject, settings: Settings): Environment {
  const configured = Object.entries(sessionEnvironment({}, userStateEnv, onlyScopes(settings, 'user', 'managed')));
  return { ...shell, ...Object.fromEntries(configured.filter(([name]) => PROXY_AND_CERTIFICATES.test(name))) };
}
