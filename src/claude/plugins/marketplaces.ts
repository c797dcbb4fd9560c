import path from 'node:path';
import { asObject, asString, isObject, own, readJson } from '../../system/json.js';
import { expandHome } from '../locations.js';
import { fileProblem } from '../problems.js';
import { onlyScopes, setting } from '../settings/layers.js';
import { marketplacePolicy } from '../settings/policy.js';
import type { Setup } from '../setup.js';
import type { Verdict } from '../status.js';
import { isSameSource, type Marketplace, openMarketplace } from './marketplace.js';
import { relocate } from './registry.js';
import * as verdicts from './verdicts.js';

export interface MarketplaceLookup {
  marketplace?: Marketplace;
  /** Why none of its plugins load. */
  verdict?: Verdict;
}

/** Finds the marketplaces that the user has, by name. Each is read once, on first need. */
export function marketplaceFinder({ locations, settings, problems }: Setup): (name: string) => MarketplaceLookup {
  const file = path.join(locations.pluginsRoot, 'known_marketplaces.json');
  const known = readJson(file, { marks: 'none' });
  const damage =
    known.ok || known.code === 'missing'
      ? undefined
      : fileProblem('marketplaces-unreadable', file, known, 'No plugin from a marketplace loads.');
  if (damage) problems.push(damage);

  function open(name: string): MarketplaceLookup {
    if (damage) return { verdict: verdicts.causedBy(damage) };
    const record = asObject(own(asObject(known.ok ? known.value : undefined), name));
    const declared = setting(onlyScopes(settings, 'user', 'managed'), (values) => {
      const { source } = asObject(own(asObject(values.extraKnownMarketplaces), name));
      return isObject(source) ? source : undefined;
    });
    const recordedAt = asString(record.installLocation);
    const declaredAt = declared?.value.source === 'directory' ? asString(declared.value.path) : undefined;
    const location = recordedAt
      ? relocate(recordedAt, locations.pluginsRoot)
      : declaredAt && path.resolve(locations.cwd, expandHome(declaredAt, locations.home));
    if (!location) return { verdict: verdicts.unknownMarketplace(name) };

    const marketplace = openMarketplace(recordedAt ? asObject(record.source) : asObject(declared?.value), location);
    const { catalogue, catalogueFile, source, isReadInPlace } = marketplace;
    if (!catalogue.ok) {
      const problem = verdicts.unreadableCatalogue(name, catalogueFile, catalogue);
      problems.push(problem);
      return { marketplace, verdict: verdicts.causedBy(problem) };
    }
    if (declared && !isReadInPlace && !isSameSource(declared.value, source)) {
      return { marketplace, verdict: verdicts.declaredDifferently(name, declared.file) };
    }
    return { marketplace, verdict: marketplacePolicy(settings, source) };
  }

  const opened = new Map<string, MarketplaceLookup>();
  return (name) => {
    const lookup = opened.get(name) ?? open(name);
    opened.set(name, lookup);
    return lookup;
  };
}
