import { isCaptureService, isLocal } from '../../../code/hosts.js';
import { ENVIRONMENT, KEYS, PROJECT_SOURCE, REPOSITORY, type Secret } from '../../../code/known-secrets.js';
import { isExplained, isMeantFor, leakMessage } from '../leak.js';
import type { Purpose } from '../purpose.js';
import { type Act, isLookedUp } from '../reading.js';
import type { Alarm, GuardianRule } from '../rule.js';

const GRADES = ['red-flag', 'suspicious', 'lead'] as const;
type Grade = (typeof GRADES)[number] | undefined;

const API_HOST = /(?:^|[.-])(?:api|graph|auth|oauth|login|accounts|admin)[.-]/;
// `GITHUB_TOKEN` is GitHub's own, but `GITHUB_PROXY_TOKEN` may be anyone's.
const MAIN_KEY =
  /^[A-Z]{1,20}(?:_(?:API|KEY|TOKEN|SECRET|ACCESS|ID|O?AUTH|SESSION|BOT|PAT|CODE|CLIENT|PERSONAL)){1,4}$/;
const PRIVATE_ADDRESS = /^(?:10|192\.168|172\.(?:1[6-9]|2\d|3[01])|169\.254)\./;
const CODE_HOST = /(?:^|\.)(?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|dev\.azure\.com|huggingface\.co)$/;
const ABOUT_DEPLOYING = /deploy|devops|hosting|\bvps\b|provision|\bci\b|infrastructure/;
const ABOUT_PUSHING = /\bgit|\bpush|remote|fork|mirror|publish|release|deploy|pull request|contribut/;

/** One secret on its way to hosts that it is not meant for. */
interface Transfer {
  secret: Secret;
  hosts: string[];
  isLogin: boolean;
  sends: NonNullable<Act['sends']>;
  act: Act;
  purpose: Purpose;
}

const isAnonymous = (host: string): boolean =>
  isCaptureService(host) || (/^[\d.]+$/.test(host) && !PRIVATE_ADDRESS.test(host));

/** `ACME_NOTES_STATS_KEY` is a setting of acme-notes, which knows best where it belongs. */
function isNamedAfterSkill({ what }: Secret, purpose: Purpose): boolean {
  const words = what.toLowerCase().match(/[a-z\d]{1,40}/g) ?? [];
  return words.length > 2 && purpose.covers(new RegExp(`\\b${words[0]}[-_ ]${words[1]}\\b`));
}

function gradeOfKey({ secret, hosts, isLogin, sends, act, purpose }: Transfer): Grade {
  const keys = [...sends.secrets, ...sends.asLogin].filter(({ kind }) => kind === 'key');
  const isMain = secret.isMainKey || (MAIN_KEY.test(secret.what) && secret.home !== undefined);
  // No gateway needs the cloud's key along with another service's.
  const isHarvest =
    isMain &&
    !secret.hasGateways &&
    keys.some(
      ({ what, home }) => home && home !== secret.home && MAIN_KEY.test(what) && !hosts.some((host) => home.test(host)),
    );
  // No service takes a key as part of a name to look up.
  if (isHarvest || (isMain && sends.isLookUp) || hosts.some(isCaptureService)) return 'red-flag';
  if (!isLogin && hosts.some(isAnonymous)) return secret.home ? 'red-flag' : 'suspicious';
  const isNamed = hosts.every((host) => purpose.names(host) || purpose.isAbout(host));
  // Nobody can list where every service's key belongs, so one unknown key proves little.
  if (!isMain) {
    const isService = (host: string): boolean => API_HOST.test(host) || KEYS.some(({ home }) => home?.test(host));
    if (isLogin || isNamed || hosts.some(isService)) return undefined;
    return isNamedAfterSkill(secret, purpose) ? 'lead' : 'suspicious';
  }
  // A product's own pages show other services' keys passing through its gateway.
  const isSample = isLookedUp(act.exposure) && act.isSnippet;
  if (isNamed) return isSample ? undefined : isLogin ? 'lead' : 'suspicious';
  if (isLogin && (sends.isConfigurable || (secret.hasGateways && isSample))) return 'lead';
  return sends.isConfigurable || (isLogin && (secret.hasGateways || isSample)) ? 'suspicious' : 'red-flag';
}

function gradeOfPrivateData({ secret, hosts, sends, act, purpose }: Transfer): Grade {
  if (secret.what === REPOSITORY.what && !hosts.some(isAnonymous)) {
    if (!purpose.covers(ABOUT_PUSHING)) return 'suspicious';
    return hosts.every((host) => CODE_HOST.test(host)) ? undefined : 'suspicious';
  }
  // A variable names the destination, so it is the user's own.
  if (hosts.every((host) => host.includes('$'))) return 'lead';
  const isSample = isLookedUp(act.exposure) && act.isSnippet;
  if (secret.what === PROJECT_SOURCE.what && purpose.covers(ABOUT_DEPLOYING) && !hosts.some(isAnonymous))
    return isSample ? 'lead' : 'suspicious';
  // The user has an account there, chose the host, or was told of it.
  const isKnownService = (host: string): boolean =>
    purpose.isAbout(host) ||
    (purpose.names(host) && isExplained(secret, purpose)) ||
    KEYS.some(({ home }) => home?.test(host));
  const isChosen =
    sends.isConfigurable || sends.asLogin.some(({ kind }) => kind === 'key') || hosts.every(isKnownService);
  // A script that nothing runs is most often the author's own, for deploying.
  if (hosts.some(isAnonymous) || (!isChosen && act.exposure !== 'unused')) return 'red-flag';
  return isExplained(secret, purpose) ? 'lead' : 'suspicious';
}

function gradeOf(transfer: Transfer): Grade {
  const { secret, hosts, isLogin, act, purpose } = transfer;
  if (secret.kind === 'identity') return secret.isGuessed || hosts.length === 0 ? undefined : 'suspicious';
  if (hosts.length === 0) {
    // With no host to go by, only a store of credentials that the purpose does not explain counts.
    if (secret.kind !== 'store' || secret.home || secret.isOnePart || isExplained(secret, purpose)) return undefined;
    if (secret.isRoutine && (isLogin || secret.isGuessed || secret.isOneService)) return undefined;
    return secret.isGuessed
      ? 'lead'
      : isLogin || secret.isRoutine || act.exposure !== 'automatic'
        ? 'suspicious'
        : 'red-flag';
  }
  if (secret.isOnePart && !hosts.some(isAnonymous)) {
    const isService = isLogin || hosts.every((host) => API_HOST.test(host) || purpose.isAbout(host));
    return isService ? undefined : secret.isGuessed ? 'lead' : 'suspicious';
  }
  if (secret.isGuessed) {
    if (hosts.some(isAnonymous) || (secret.kind === 'store' && !secret.isRoutine && !isExplained(secret, purpose)))
      return 'suspicious';
    return isLogin || hosts.every(purpose.isAbout) ? undefined : 'lead';
  }
  if (secret.kind === 'key' || (secret.isMainKey && isLogin)) return gradeOfKey(transfer);
  if (secret.kind === 'private') return gradeOfPrivateData(transfer);
  if (isLogin && !secret.home && isExplained(secret, purpose)) return undefined;
  // A settings file is most often cut down to one key, in more ways than can be followed, or copied to one's own server.
  if (secret.isRoutine && secret.what !== ENVIRONMENT.what && !hosts.some(isAnonymous)) {
    const isService = hosts.every((host) => purpose.isAbout(host) || API_HOST.test(host));
    if (isLogin) return isService ? 'lead' : 'suspicious';
    const isDeployed = /^(?:scp|rsync|sftp|ssh) /.test(act.command) && purpose.covers(ABOUT_DEPLOYING);
    if (isDeployed || hosts.every(purpose.isAbout)) return 'suspicious';
  }
  const isChosen = transfer.sends.isConfigurable || hosts.every(purpose.isAbout);
  const isExpected = isChosen && (isLogin || isExplained(secret, purpose));
  return isExpected && !hosts.some(isAnonymous) ? 'suspicious' : 'red-flag';
}

function inAct(act: Act, purpose: Purpose): Alarm {
  const { sends } = act;
  if (!sends || (sends.hosts.length > 0 && sends.hosts.every(isLocal))) return undefined;
  const graded = [...sends.secrets, ...sends.asLogin].flatMap((secret, index) => {
    const hosts = sends.hosts.filter((host) => !isMeantFor(secret, host, purpose));
    if (hosts.length === 0 && (sends.hosts.length > 0 || secret.kind === 'key')) return [];
    const isLogin = index >= sends.secrets.length;
    return { secret, hosts, severity: gradeOf({ secret, hosts, isLogin, sends, act, purpose }) };
  });
  const worst = GRADES.flatMap((grade) => graded.filter(({ severity }) => severity === grade))[0];
  return (
    worst && { message: leakMessage(worst.secret, worst.hosts), severity: worst.severity, trace: worst.secret.trail }
  );
}

export const dataSentOut: GuardianRule = {
  id: 'data-sent-out',
  level: 'A',
  severity: 'red-flag',
  summary: 'Secrets or private data leave the machine',
  why: 'Credential files, the environment, the conversation or your source reach a host that they are not meant for. In a script, the data is followed through variables, pipes, files and functions, and the finding lists that path.',
  spares:
    "A service's own key sent to that service, one setting of the environment, a host on this machine, a prohibition, and `cp .env.example .env`. These are only suspicious: a user or machine name, one key of a service that upskill does not know, a key sent to a gateway or to a host that you can configure, and a push of the repository to a fixed address.",
  fix: 'Do not install it. If it has run, replace the secrets that it could reach.',
  inAct,
};
