import type { TokenFamily } from '../skill/tokens.js';
import { OLDER_MODELS } from './release.js';

/** Takes a resolved id, such as `Listing.model`. An unknown model counts as a current one, as it does for the budget. */
export function tokenFamilyOf(modelId: string): TokenFamily {
  return OLDER_MODELS.test(modelId.toLowerCase()) ? 'claude-3' : 'claude-4.7';
}
