import { marketplaceNameFault, pluginNameFault } from '../../claude/plugins/names.js';

const MAX_LENGTH = 64;

export function isKebabCase(name: string): boolean {
  return /^[a-z\d]+(-[a-z\d]+)*$/.test(name);
}

export function kebabCase(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join('-') ?? '';
}

/** Why a new plugin may not be called so. A name that is only warned of would still fail `validate --strict`. */
export function whyNotName(name: string): string | undefined {
  const fault = pluginNameFault(name)?.message;
  const tidy = kebabCase(name);
  if (fault) return tidy && !pluginNameFault(tidy) ? `${fault} Try ${tidy}.` : fault;
  return name.length > MAX_LENGTH ? `A name may have ${MAX_LENGTH} characters at most.` : undefined;
}

/** Some names will do for a plugin, but are reserved for marketplaces. */
export function marketplaceNameFor(pluginName: string): string {
  return marketplaceNameFault(pluginName) ? `${pluginName}-marketplace` : pluginName;
}
