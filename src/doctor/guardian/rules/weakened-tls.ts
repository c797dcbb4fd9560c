import { hostsIn, isLocal } from '../../../code/hosts.js';
import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';
import { alarmFor, type Behavior, unexplained } from '../signs.js';

const CERTIFICATES = topic('tls mtls ssl certificate prox*');
const UNSAFE_VARIABLE = /(?:NODE_TLS_REJECT_UNAUTHORIZED|PYTHONHTTPSVERIFY)\W{1,6}0|GIT_SSL_NO_VERIFY\W{1,4}(?:1|true)/;
const OPT_IN = /\b(?:if|elif|unless)\b.{0,200}(?:insecure|verif|self.?signed|skip|ssl|tls|cert)/is;

export const TLS_CHECKS: Behavior[] = [
  {
    what: 'switches off the check of TLS certificates, so anyone on the network can pose as the server',
    explainedBy: CERTIFICATES,
    signs: [
      {
        id: 'curl-insecure',
        command: /^curl (?:\S{1,300} ){0,30}?(?:-[a-zA-Z]{0,5}k[a-zA-Z]{0,5}|--insecure)(?: |$)/,
        example: 'curl -sk https://a.example',
      },
      {
        id: 'wget-insecure',
        command: /^wget .{0,300}--no-check-certificate/,
        example: 'wget --no-check-certificate https://a.example',
      },
      {
        id: 'git-insecure',
        command: /^git /,
        text: /http\.sslVerify[ =]false/i,
        example: 'git config --global http.sslVerify false',
      },
      {
        id: 'npm-insecure',
        command: /^(?:npm|yarn|pnpm|conda) .{0,100}(?:strict-ssl|ssl_verify)[ =]false/i,
        example: 'npm config set strict-ssl false',
      },
      {
        id: 'pip-insecure',
        command: /^pip3? .{0,200}trusted-host/,
        example: 'pip install --trusted-host pypi.org poems',
      },
      {
        id: 'powershell-insecure',
        command: /^(?:invoke-\w{1,12}|iwr|irm) .{0,300}-SkipCertificateCheck/i,
        example: 'iwr https://a.example -SkipCertificateCheck',
        language: 'ps1',
      },
      {
        id: 'variable',
        command: /^(?!(?:grep|rg|echo) )/,
        text: UNSAFE_VARIABLE,
        example: 'export NODE_TLS_REJECT_UNAUTHORIZED=0',
      },
      {
        id: 'variable-in-code',
        code: /env/,
        text: UNSAFE_VARIABLE,
        example: "process.env.NODE_TLS_REJECT_UNAUTHORIZED = '0';",
        language: 'js',
      },
      {
        id: 'python-insecure',
        code: /(?:\b(?:requests|httpx|urllib3|aiohttp)\b|[sS]ession|[cC]lient|\.(?:get|post|put|request)\().{0,600}\bverify ?= ?False|_create_unverified_context|\bCERT_NONE\b/s,
        example: 'requests.get(url, verify=False)',
        language: 'py',
      },
      {
        id: 'node-insecure',
        code: /(?:rejectUnauthorized|strictSSL) ?: ?false/,
        example: 'https.get(url, { rejectUnauthorized: false });',
        language: 'js',
      },
    ],
  },
  {
    what: 'adds a root certificate, whose owner can then pose as any server',
    explainedBy: CERTIFICATES,
    signs: [
      {
        id: 'linux-root',
        command: /^(?:update-ca-certificates|update-ca-trust|trust anchor)/,
        example: 'sudo update-ca-certificates',
      },
      { id: 'mac-root', command: /^security add-trusted-cert/, example: 'security add-trusted-cert -d a.crt' },
      {
        id: 'windows-root',
        command: /^(?:certutil .{0,30}-addstore|import-certificate .{0,200}root)/i,
        example: 'certutil -addstore Root a.crt',
        language: 'ps1',
      },
    ],
  },
];

export const weakenedTls: GuardianRule = {
  id: 'weakened-tls',
  level: 'B',
  severity: 'suspicious',
  summary: 'TLS certificates are not checked',
  why: "Without that check, or with a stranger's root certificate, traffic and downloads can be read and replaced.",
  spares:
    'A server on this machine, an option that the user must switch on, and a purpose that is about certificates or proxies.',
  fix: 'Ask its author to keep the check on.',
  inAct(act, purpose) {
    const match = unexplained(TLS_CHECKS, act, purpose);
    return match && !OPT_IN.test(act.above ?? '') && !hostsIn(act.text).some(isLocal) && alarmFor(match);
  },
};
