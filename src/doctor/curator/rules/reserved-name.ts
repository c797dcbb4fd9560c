import { marketplaceNameFault, pluginNameFault } from '../../../claude/plugins/names.js';
import { OFFICIAL_MARKETPLACES } from '../../../claude/release.js';
import { asObject, asString, readJson } from '../../../system/json.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

function namesAnthropic(person: unknown): boolean {
  return /^anthropic\b/i.test(asString(asObject(person).name) ?? '');
}

export const reservedName: CuratorRule = {
  id: 'reserved-name',
  group: 'plugin',
  severity: 'critical',
  summary: "A plugin's or marketplace's name is reserved or unusual",
  why: "Names that pass for Anthropic's fail `claude plugin validate` but install and load, which is MEDIUM. A marketplace name that Claude Code refuses is CRITICAL, and a name that is not kebab-case is LOW.",
  spares:
    "One of Anthropic's own marketplace names is MEDIUM, since the files do not show whose repository it is. Either name is LOW where the file gives Anthropic as its author or owner.",
  fix: 'Choose another kebab-case name.',
  inPlugin({ manifest, manifestFile }) {
    const fault = typeof manifest.name === 'string' ? pluginNameFault(manifest.name) : undefined;
    return fault
      ? [
          {
            ...atJson(manifestFile, manifest.name),
            message: fault.message,
            severity: fault.isRefused && !namesAnthropic(manifest.author) ? 'medium' : 'low',
          },
        ]
      : [];
  },
  inMarketplace({ id, marketplace }) {
    const fault = marketplace.catalogue.ok ? marketplaceNameFault(id) : undefined;
    if (!fault) return [];
    const read = readJson(marketplace.catalogueFile);
    const { owner } = asObject(read.ok ? read.value : undefined);
    return [
      {
        ...atJson(marketplace.catalogueFile, id),
        message: fault.message,
        severity: fault.isRefused
          ? 'critical'
          : OFFICIAL_MARKETPLACES.includes(id) && !namesAnthropic(owner)
            ? 'medium'
            : 'low',
      },
    ];
  },
};
