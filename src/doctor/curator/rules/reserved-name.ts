import { marketplaceNameFault, pluginNameFault } from '../../../claude/plugins/names.js';
import { OFFICIAL_MARKETPLACES } from '../../../claude/release.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const reservedName: CuratorRule = {
  id: 'reserved-name',
  group: 'plugin',
  severity: 'critical',
  summary: "A plugin's or marketplace's name is reserved or unusual",
  why: "Names that pass for Anthropic's fail `claude plugin validate`, which is HIGH. A marketplace name that Claude Code refuses is CRITICAL, and a name that is not kebab-case is LOW.",
  spares: "One of Anthropic's own marketplace names is MEDIUM, since the files do not show whose repository it is.",
  fix: 'Choose another kebab-case name.',
  inPlugin({ manifest, manifestFile }) {
    const fault = typeof manifest.name === 'string' ? pluginNameFault(manifest.name) : undefined;
    return fault
      ? [{ ...atJson(manifestFile, manifest.name), message: fault.message, severity: fault.isRefused ? 'high' : 'low' }]
      : [];
  },
  inMarketplace({ id, marketplace }) {
    const fault = marketplace.catalogue.ok ? marketplaceNameFault(id) : undefined;
    if (!fault) return [];
    return [
      {
        ...atJson(marketplace.catalogueFile, id),
        message: fault.message,
        severity: fault.isRefused ? 'critical' : OFFICIAL_MARKETPLACES.includes(id) ? 'medium' : 'low',
      },
    ];
  },
};
