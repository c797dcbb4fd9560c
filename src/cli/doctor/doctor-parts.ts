// Hands the doctor what other features own: name look-up, the token estimate and the contradiction detector.
import type { Side } from '../../auditor/conflicts/conflicts.js';
import { readInstructions } from '../../claude/instructions.js';
import type { Library } from '../../claude/library.js';
import { descriptionCap } from '../../claude/listing/listing.js';
import { tokenFamilyOf } from '../../claude/token-family.js';
import type { Surroundings } from '../../doctor/curator/parsed-skill.js';
import type { Quote } from '../../doctor/finding.js';
import { whyNotFixable } from '../../doctor/fix/fixable.js';
import type { Resolver } from '../../doctor/targets/resolve.js';
import { lookUpName, suggestNames } from '../../manager/lookup.js';
import { loadTokenCounter } from '../../skill/tokens.js';
import type { Context } from '../../system/context.js';
import { notFound } from '../errors.js';

export function resolverFor(library: Library, context: Context): Resolver {
  return {
    context,
    library,
    lookUpName: (query) => lookUpName(query, library),
    notFound: (query) => notFound('skill, plugin, marketplace or file', query, suggestNames(query, library)),
  };
}

/** What this takes from the library must be in the key of `keptReports` too. */
export async function surroundingsFor(library: Library): Promise<Surroundings> {
  const instructions = readInstructions(library.setup).map(({ path, text }) => ({ id: 'CLAUDE.md', path, text }));
  const findConflicts =
    instructions.length > 0
      ? (await import('../../auditor/conflicts/conflicts.js')).conflictFinder(instructions)
      : () => [];
  const counter = await loadTokenCounter(tokenFamilyOf(library.listing.model));
  const quote = ({ file, line, quote: evidence }: Side): Quote => ({ file, line, evidence });
  return {
    descriptionCap: descriptionCap(library.setup),
    countTokens: counter.body,
    contradictionsIn: (skill) =>
      findConflicts(skill).map(({ message, sides: [rule, own] }) => ({ message, sides: [quote(rule), quote(own)] })),
    isFixable: (subject) => whyNotFixable(subject, library.setup.locations) === undefined,
  };
}
