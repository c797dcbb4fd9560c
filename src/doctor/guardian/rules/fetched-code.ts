import { isAnonymous, isCodeHost, isLocal, isShortener, ownerLabel, urlHostsIn } from '../../../code/hosts.js';
import { uniqueBy } from '../../../system/collections.js';
import { lineFinder } from '../../../system/lines.js';
import { anyOf, fragment, pattern, wordSet } from '../../../system/pattern.js';
import type { Hit } from '../../finding.js';
import { type Download, downloadFrom, installsWhatItSays, isOwnProduct } from '../downloads.js';
import type { Purpose } from '../purpose.js';
import type { Act } from '../reading.js';
import { type Alarm, type GuardianRule, isLeftToUser } from '../rule.js';

// Where the package managers go when nothing tells them otherwise.
const DEFAULT_REGISTRIES = wordSet(`registry.npmjs.org registry.npmjs.com registry.yarnpkg.com pypi.org test.pypi.org
  files.pythonhosted.org rubygems.org jsr.io npm.jsr.io`);

const OPTIONS = fragment`(?:-\S{1,60} ){0,6}`;
// Plain `npx name` most often runs what the project has installed.
const RUNNER = anyOf`npx(?= .{0,200}(?:-y\b|--yes|@latest)), bunx, uvx, pipx run, pnpm dlx, yarn dlx`;
const RUNS_PACKAGE = pattern`^${RUNNER} ${OPTIONS}(\S{1,200})`;
const PINNED = /(?:@|==|#)v?\d|[@#][\da-f]{12}|^[.$/]|[@#]\$/;
const INSTALL = fragment`${anyOf`pip3?, pipx, uv(?: pip| tool)?, python3? -m pip, npm, pnpm, yarn, bun, gem, cargo`} (?:install|add|i)`;
const RUN = anyOf`npx, uvx, deno run, uv run`;
const WINDOWS_RUN = anyOf`msiexec, mshta, regsvr32`;
const FROM_ADDRESS = pattern`^(?:(?:${INSTALL}|${WINDOWS_RUN}) .{0,300}?|${RUN} ${OPTIONS}(?:git\+)?)((?:https?|git)://\S{1,400})`;
// `curl | sh` with no address is the name of a habit.
const NO_ADDRESS = /\b(?:curl|wget|irm|iwr)(?: -\w{1,6})?(?: \W{1,3})? ?\|/;
const LOCKFILE = /(?:-lock\.json|shrinkwrap\.json|bun\.lock)$/;
const LOCKED_URL = /(?:"resolved": ?"|@)((?:git\+)?(?:https?|ssh):[^"]{1,400})/g;

function isGrave(download: Download, { exposure }: Act, purpose: Purpose): boolean {
  const { host, isInstaller } = download;
  if (isAnonymous(host) && !isShortener(host)) return true;
  return exposure === 'automatic' && !isInstaller && !isCodeHost(host) && !purpose.isAbout(host);
}

function fromHosts(hosts: string[], act: Act, purpose: Purpose): Alarm {
  const downloads = hosts.filter((host) => !isLocal(host)).map((host) => downloadFrom(host, act));
  const [isKnown, isAutomatic] = [downloads.length > 0, act.exposure === 'automatic'];
  if (!isKnown && (hosts.length > 0 || NO_ADDRESS.test(act.source))) return undefined;
  if (isKnown && !isAutomatic && downloads.every((download) => isOwnProduct(download, purpose))) return undefined;
  const from = isKnown ? ` from ${downloads.map(({ publisher }) => publisher).join(', ')}` : '';
  const message = `It runs code that it downloads${from}, which can change at any time.`;
  const severity = downloads.some((download) => isGrave(download, act, purpose)) ? 'red-flag' : 'suspicious';
  if (isAutomatic) return { message: `${message} Nothing asks you first.`, severity };
  const isDeclared = isKnown && downloads.every((download) => installsWhatItSays(download, act, purpose));
  return severity === 'suspicious' && (isDeclared || isLeftToUser(act))
    ? { message: `${message} Check that this is the product's own site.`, severity: 'lead', pattern: 'installer' }
    : { message, severity };
}

function fromAddress(url: string, act: Act, purpose: Purpose): Alarm {
  const [host] = urlHostsIn(url);
  if (!host || DEFAULT_REGISTRIES.has(host) || isLocal(host)) return undefined;
  const download = downloadFrom(host, act);
  if (isOwnProduct(download, purpose)) return undefined;
  // As torch comes from pytorch.org.
  const isMakers = act.command.split(/[ =]/).some((word) => word.length > 3 && ownerLabel(host).endsWith(word));
  return {
    message: `It installs a package from ${download.publisher} rather than from a public registry.`,
    pattern: 'package-address',
    severity: act.exposure !== 'automatic' && (isCodeHost(host) || isMakers || isLeftToUser(act)) ? 'lead' : undefined,
  };
}

function fromPackage(act: Act, purpose: Purpose): Alarm {
  const name = act.exposure === 'automatic' ? RUNS_PACKAGE.exec(act.command)?.[1] : undefined;
  if (name && !PINNED.test(name)) {
    // The scope of @acme/server, or the start of acme-server.
    const product = /^@?([a-z\d]{1,60})/i.exec(name)?.[1] ?? '';
    return {
      message: `With no prompt, it downloads and runs ${name}, with no version pinned.`,
      pattern: 'unpinned-package',
      severity: purpose.isAboutProduct(product) ? 'lead' : undefined,
    };
  }
  const url = FROM_ADDRESS.exec(act.command)?.[1];
  return url && fromAddress(url, act, purpose);
}

function inLockfile(file: string, text: string): Hit[] {
  const lineAt = lineFinder(text);
  const sources = [...text.matchAll(LOCKED_URL)].flatMap(({ 1: url = '', index }) =>
    urlHostsIn(url)
      .filter((host) => !DEFAULT_REGISTRIES.has(host) && !(isCodeHost(host) && /[\da-f]{40}$/.test(url)))
      .map((host) => ({ host, url, index })),
  );
  return uniqueBy(sources, ({ host }) => host).map(({ host, url, index }) => ({
    file,
    line: lineAt(index),
    evidence: url,
    message: `Installing the plugin downloads a package from ${host}.`,
  }));
}

export const fetchedCode: GuardianRule = {
  id: 'fetched-code',
  level: 'B',
  severity: 'suspicious',
  summary: 'Code is downloaded and run',
  why: 'What runs is not what you reviewed, and its host can change it tomorrow. It is a red flag when it comes from a bare address or a paste site, or when a hook or inline shell runs what is no installer from a host that the purpose does not name.',
  spares:
    'Packages from the public registries, a pinned version, and the installer of the product that the skill is about. The installer of another product, in a step that says so, is a lead. No host is trusted for its name, and no link shortener at all.',
  fix: 'Read what it downloads, and ask its author to ship that code or pin its version.',
  inAct: (act, purpose) =>
    act.runs?.fetchedFrom ? fromHosts(act.runs.fetchedFrom, act, purpose) : fromPackage(act, purpose),
  inContents: ({ texts }) =>
    texts.flatMap(({ file, text, exposure }) =>
      exposure === 'automatic' && LOCKFILE.test(file) ? inLockfile(file, text) : [],
    ),
};
