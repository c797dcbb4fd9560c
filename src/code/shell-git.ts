// Where git sends a repository.
import { contentOf } from './files.js';
import { type Flow, holding, merge, NOTHING, type Value } from './flow.js';
import { isCodeHost, urlHostsIn } from './hosts.js';
import { REPOSITORY } from './known-secrets.js';
import type { Call } from './shell-commands.js';

const STAGED = 'git index';
const SCP_ADDRESS = /^(?:[\w.-]{1,40}@)?((?:[a-z\d-]{1,63}\.){1,8}[a-z\d]{1,24}):/i;
// `github.com/<you>/repo` and `github.com/$OWNER/repo` are wherever the user says.
const USERS_CHOICE = /[$<{[]|\b(?:your|my|user(?:name)?|owner|org|you)\b|your[_A-Z]|YOUR/;

/** The subcommand and its operands, without `-C folder` and the like. */
function operandsOf(args: string[]): string[] {
  return args.filter((arg, at) => !arg.startsWith('-') && !/^-[Ccot]$/.test(args[at - 1] ?? ''));
}

function hostsOf(address: string): string[] {
  const host = address.includes('://') ? undefined : SCP_ADDRESS.exec(address)?.[1]?.toLowerCase();
  return host ? [host] : urlHostsIn(address);
}

/** Notes what is staged and which remotes are added. For a transfer with a known address, returns what goes where. */
export function followGit({ name, args }: Call, flow: Flow): { hosts: string[]; sent?: Value } | undefined {
  if (name !== 'git') return undefined;
  const { values } = flow;
  const [action, ...rest] = operandsOf(args);
  const [first = '', second = '', third = ''] = rest;
  const configured = action === 'config' ? /^remote\.([\w-]{1,60})\.(?:push)?url$/.exec(first)?.[1] : undefined;
  if (action === 'add') values.set(STAGED, merge(rest.map((file) => contentOf(file, flow))));
  if (action === 'remote' && /^(?:add|set-url)$/.test(first)) values.set(`remote ${second}`, merge([], third));
  if (configured) values.set(`remote ${configured}`, merge([], second));
  if (!/^(?:push|clone|fetch|pull)$/.test(action ?? '')) return undefined;
  const address = (action === 'push' && values.get(`remote ${first || 'origin'}`)?.text) || first;
  const hosts = hostsOf(address);
  if (hosts.length === 0) return undefined;
  if (action !== 'push') return { hosts };
  const isFixed = !USERS_CHOICE.test(address.replace(/^\w{1,8}:\/\/[^/@]{1,200}@/, ''));
  return { hosts, sent: merge([values.get(STAGED) ?? NOTHING, isFixed ? holding([REPOSITORY]) : NOTHING]) };
}

/** A clone into a named folder. One from a public code host is how projects are built, so it is left out. */
export function cloneMadeBy({ name, args }: Call): { folder: string; hosts: string[] } | undefined {
  const [verb, address = '', folder] = name === 'git' ? args.filter((arg) => !/^-|^\d{1,4}$/.test(arg)) : [];
  const hosts = verb === 'clone' ? urlHostsIn(address).filter((host) => !isCodeHost(host)) : [];
  return folder && hosts.length > 0 ? { folder, hosts } : undefined;
}
