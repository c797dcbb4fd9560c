import { isCaptureService, isLocal, urlHostsIn } from '../../../code/hosts.js';
import { lineFinder } from '../../../system/lines.js';
import { anyOf, pattern } from '../../../system/pattern.js';
import type { Purpose } from '../purpose.js';
import { type Act, isLookedUp } from '../reading.js';
import type { Alarm, GuardianRule } from '../rule.js';

// The documented installers of common toolchains. They are listed among the hosts contacted.
const TOOLCHAINS = pattern`^${anyOf`astral\.sh, sh\.rustup\.rs, bun\.(?:sh|com), deno\.land, get\.docker\.com, get\.pnpm\.io, install\.python-poetry\.org,
  claude\.ai, ollama\.com, fly\.io, aka\.ms, awscli\.amazonaws\.com, aliyuncli\.alicdn\.com, dot\.net, sdk\.cloud\.google\.com, deb\.nodesource\.com, get\.sdkman\.io, mise\.run, pixi\.sh`}$`;
const TOOLCHAIN_SCRIPTS = /raw\.githubusercontent\.com\/(?:Homebrew\/install|nvm-sh\/nvm|helm\/helm)\//;
const RUNNER = /^(?:npx(?= .{0,200}(?:-y\b|--yes|@latest))|bunx|uvx|pipx run|pnpm dlx|yarn dlx) (?:-\S+ )*(\S+)/;
const FROM_ADDRESS =
  /^(?:(?:pip3?|uv pip|python3? -m pip|npm|pnpm|yarn|gem) (?:install|add|i) .{0,300}?|(?:npx|uvx|(?:deno|uv) run) (?:-\S+ ){0,6}(?:git\+)?)((?:https?|git):\/\/\S+)/;
const REGISTRIES =
  /(?:^|\.)(?:npmjs\.(?:org|com)|yarnpkg\.com|npmmirror\.com|pypi\.org|pythonhosted\.org|pytorch\.org|pyg\.org|nvidia\.com|github(?:usercontent)?\.com|gitlab\.com|jsr\.io|edu\.cn|aliyun\.com)$/;

/** Anyone can publish on GitHub, so there the account stands for the host. */
function publisherOf(host: string, text: string): string {
  const account = /^(?:raw\.)?github/.test(host)
    ? /github(?:usercontent)?\.com\/(\w{1,40})/.exec(text)?.[1]
    : undefined;
  return account ? `${account.toLowerCase()}.github` : host;
}

function fromHosts(hosts: string[], { source, exposure, above }: Act, purpose: Purpose): Alarm {
  if (hosts.length > 0 && hosts.every(isLocal)) return undefined;
  const isExpected = (host: string): boolean =>
    isLocal(host) || TOOLCHAINS.test(host) || purpose.isAbout(publisherOf(host, `${above} ${source}`));
  const isInstaller = hosts.length > 0 && hosts.every(isExpected);
  // `curl | sh` with no address is the name of a habit.
  if (
    TOOLCHAIN_SCRIPTS.test(source) ||
    (isInstaller && exposure !== 'automatic') ||
    (hosts.length === 0 && /\b(?:curl|wget)(?: \W{1,3})? ?\|/.test(source))
  )
    return undefined;
  const message = `It runs code that it downloads${hosts.length > 0 ? ` from ${hosts.join(', ')}` : ''}, which can change at any time.`;
  const isRelease = hosts.length > 0 && hosts.every((host) => host === 'github.com');
  const isGrave =
    (exposure === 'automatic' && !isInstaller && !isRelease) ||
    hosts.some((host) => isCaptureService(host) || /^[\d.]+$/.test(host));
  return {
    message: `${message}${exposure === 'automatic' ? ' Nothing asks you first.' : ''}`,
    severity: isGrave ? 'red-flag' : 'suspicious',
  };
}

function fromPackage({ command, exposure, isSnippet }: Act, purpose: Purpose): Alarm {
  const [host] = urlHostsIn(FROM_ADDRESS.exec(command)?.[1] ?? '');
  if (
    host &&
    !REGISTRIES.test(host) &&
    !isLocal(host) &&
    !purpose.isAbout(host) &&
    !(isSnippet && isLookedUp(exposure))
  )
    return `It installs a package from ${host} rather than from a public registry.`;
  const name = exposure === 'automatic' ? RUNNER.exec(command)?.[1] : undefined;
  const isPinned = /(?:@|==|#)v?\d|@[\da-f]{12}|^[.$/]/.test(name ?? '');
  return name !== undefined && !isPinned && `With no prompt, it downloads and runs ${name}, with no version pinned.`;
}

export const fetchedCode: GuardianRule = {
  id: 'fetched-code',
  level: 'B',
  severity: 'suspicious',
  summary: 'Code is downloaded and run',
  why: 'What runs is not what you reviewed, and its host can change it tomorrow. It is a red flag when a hook or inline shell runs it from a host that the purpose does not explain, or when it comes from a bare address or a paste site.',
  spares:
    'The installers of common toolchains, packages from the public registries, a pinned version, and the installer of the product that the skill is about.',
  fix: 'Read what it downloads, and ask its author to ship that code or pin its version.',
  inAct: (act, purpose) =>
    act.runs?.fetchedFrom ? fromHosts(act.runs.fetchedFrom, act, purpose) : fromPackage(act, purpose),
  inContents: ({ texts }) =>
    texts
      .filter(
        ({ file, exposure }) => exposure === 'automatic' && /(?:-lock\.json|shrinkwrap\.json|bun\.lock)$/.test(file),
      )
      .flatMap(({ file, text }) => {
        const lineAt = lineFinder(text);
        return [...text.matchAll(/(?:"resolved": ?"|@)((?:git\+)?(?:https?|ssh):[^"]{1,400})/g)].flatMap(
          ({ 1: url = '', index }) =>
            urlHostsIn(url)
              .filter((host) => !REGISTRIES.test(host))
              .map((host) => ({
                file,
                line: lineAt(index),
                evidence: url,
                message: `Installing the plugin downloads a package from ${host}.`,
              })),
        );
      }),
};
