// One GET request, through the proxy that the environment names. The `fetch` of Node 20 cannot use a proxy.
import { once } from 'node:events';
import http, { type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import { urlToHttpOptions } from 'node:url';
import type { Environment } from './context.js';
import { readText } from './files.js';

const MAX_CERTIFICATES_BYTES = 8 * 1024 * 1024;

const portOf = ({ port, protocol }: URL): string => port || (protocol === 'https:' ? '443' : '80');
const moduleFor = ({ protocol }: URL): typeof http | typeof https => (protocol === 'https:' ? https : http);

/** `no_proxy` holds `*`, or names such as `example.com`, `.example.com` and `example.com:8080`. */
function proxyFor(url: URL, env: Environment): URL | undefined {
  const variable = (name: string): string => env[name] || env[name.toUpperCase()] || '';
  const hosts = [url.hostname, `${url.hostname}:${portOf(url)}`];
  const isExempt = (name: string): boolean =>
    name === '*' || hosts.some((host) => `.${host}`.endsWith(`.${name.replace(/^\*?\./, '')}`));
  const exemptions =
    variable('no_proxy')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const address = variable(url.protocol.replace(':', '_proxy')) || variable('all_proxy');
  if (!address || exemptions.some(isExempt)) return undefined;
  const proxy = new URL(address.includes('://') ? address : `http://${address}`);
  // A SOCKS proxy does not speak HTTP.
  return /^https?:$/.test(proxy.protocol) ? proxy : undefined;
}

export async function webRequest(
  url: URL,
  headers: OutgoingHttpHeaders,
  signal: AbortSignal,
  env: Environment,
): Promise<IncomingMessage> {
  const extra = env.NODE_EXTRA_CA_CERTS && readText(env.NODE_EXTRA_CA_CERTS, MAX_CERTIFICATES_BYTES);
  const ca = extra ? [...tls.rootCertificates, extra] : undefined;
  const send = async (to: URL, options: https.RequestOptions, event = 'response'): Promise<IncomingMessage> =>
    (
      await once(
        moduleFor(to)
          .request(to, { signal, ca, ...options })
          .end(),
        event,
      )
    )[0];
  const proxy = proxyFor(url, env);
  if (!proxy) return send(url, { headers, agent: false });

  const [{ auth: proxyLogin }, { auth, hostname }] = [urlToHttpOptions(proxy), urlToHttpOptions(url)];
  const login = proxyLogin ? { 'proxy-authorization': `Basic ${Buffer.from(proxyLogin).toString('base64')}` } : {};
  const viaProxy = (options: https.RequestOptions, event?: string): Promise<IncomingMessage> =>
    send(new URL(proxy.origin), { agent: false, ...options }, event);
  if (url.protocol === 'http:')
    return viaProxy({
      path: url.origin + url.pathname + url.search,
      auth,
      headers: { ...headers, ...login, host: url.host },
    });
  const target = `${url.hostname}:${portOf(url)}`;
  const { statusCode, socket } = await viaProxy(
    { method: 'CONNECT', path: target, headers: { ...login, host: target } },
    'connect',
  );
  if (statusCode !== 200) {
    socket.destroy();
    throw new Error(`the proxy answered ${statusCode}`);
  }
  const host = hostname ?? '';
  const createConnection = (): tls.TLSSocket =>
    tls.connect({ socket, host, servername: net.isIP(host) ? undefined : host, ca });
  return send(url, { headers: { ...headers, host: url.host }, createConnection });
}
