// What Claude Code says of the name of a plugin or a marketplace.
import { OFFICIAL_MARKETPLACES } from '../release.js';

export interface NameFault {
  message: string;
  /** `claude plugin validate` fails on it, rather than warns. */
  isRefused: boolean;
}

const KEBAB_CASE = /^[a-z\d]+(-[a-z\d]+)*$/;
const POSES_AS_OFFICIAL = /official[^a-z\d]*(claude|anthropic)|(claude|anthropics?)[^a-z\d]*official/i;

const refused = (message: string): NameFault => ({ message, isRefused: true });
const warned = (message: string): NameFault => ({ message, isRefused: false });

export function pluginNameFault(name: string): NameFault | undefined {
  if (/\s/.test(name) || name === '') return refused("A plugin's name may not be empty or have a space.");
  if (/^(claude|anthropics?)(-|$)|^cc-plugin-/i.test(name) || POSES_AS_OFFICIAL.test(name))
    return refused("This name is kept for Anthropic's own plugins, so claude plugin validate fails on it.");
  return KEBAB_CASE.test(name) ? undefined : warned('The name is not kebab-case, which claude.ai requires.');
}

export function marketplaceNameFault(name: string): NameFault | undefined {
  if (/\s/.test(name) || name === '') return refused("A marketplace's name may not be empty or have a space.");
  if (OFFICIAL_MARKETPLACES.includes(name))
    return warned("Claude Code adds a marketplace of this name only from Anthropic's own repositories.");
  if (/^(inline|builtin|skills-dir|synced)$/i.test(name) || POSES_AS_OFFICIAL.test(name))
    return refused('Claude Code reserves this name, so nobody can add the marketplace.');
  return /^(org|org-provisioned|unknown)$/i.test(name) ? warned('Claude Desktop reserves this name.') : undefined;
}

/** It installs, and only `claude plugin validate --strict` fails on it. */
export function readsAsAnthropics(name: string): boolean {
  return /(^|-)(claude|anthropics?)(-|$)/i.test(name);
}
