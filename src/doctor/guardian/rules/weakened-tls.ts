import { hostsIn, isLocal } from '../../../code/hosts.js';
import { anyOf } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';

const IN_COMMAND = new RegExp(
  `^${anyOf`curl (?:\S+ ){0,30}?(?:-[a-zA-Z]{0,5}k[a-zA-Z]{0,5}|--insecure)(?: |$), wget .{0,300}--no-check-certificate, git .{0,100}http\.ssl[Vv]erify[ =]false,
  (?:npm|yarn|pnpm) .{0,100}strict-ssl[ =]false, pip3? .{0,200}trusted-host, (?:invoke-\w+|iwr|irm) .{0,300}-SkipCertificateCheck,
  security add-trusted-cert, certutil .{0,30}-addstore, update-ca-certificates`}`,
);
const IN_ENVIRONMENT =
  /NODE_TLS_REJECT_UNAUTHORIZED\W{1,6}0|GIT_SSL_NO_VERIFY\W{1,4}(?:1|true)|PYTHONHTTPSVERIFY\W{1,6}0/;
const IN_CODE =
  /\bverify ?= ?False|rejectUnauthorized ?: ?false|_create_unverified_context|\bCERT_NONE\b|InsecureSkipVerify ?: ?true/;
const OPT_IN = /\b(?:if|elif|unless)\b.{0,200}(?:insecure|verif|self.?signed|skip|ssl|tls|cert)/is;
const MESSAGE = 'It switches off the check of TLS certificates, so anyone on the network can pose as the server.';

export const weakenedTls: GuardianRule = {
  id: 'weakened-tls',
  level: 'B',
  severity: 'suspicious',
  summary: 'TLS certificates are not checked',
  why: "Without that check, or with a stranger's root certificate, traffic and downloads can be read and replaced.",
  spares:
    'A server on this machine, an option that the user must switch on, and a purpose that is about certificates or proxies.',
  fix: 'Ask its author to keep the check on.',
  inAct({ command, code, text, above }, purpose) {
    const isOff =
      IN_COMMAND.test(command) ||
      IN_CODE.test(code) ||
      (IN_ENVIRONMENT.test(text) && !/^(?:grep|rg|echo) /.test(command) && (code === '' || /env/.test(code)));
    return (
      isOff &&
      !OPT_IN.test(above ?? '') &&
      !hostsIn(text).some(isLocal) &&
      !purpose.covers(/\b(?:tls|ssl|certificate|proxy)/) &&
      MESSAGE
    );
  },
};
