import { expect } from 'vitest';
import { listingWidth } from '../../src/claude/listing/width.js';
import { BUNDLED_SKILLS } from '../../src/claude/release.js';
import { type Scenario, sessionFlags } from '../support/scenario.js';
import { outcomeOf, placeWith, upskillJson } from '../support/upskill.js';
import { runSession, type Session } from './claude-code.js';
import { observe } from './observe.js';

let stock: Promise<Session> | undefined;

/** Runs upskill and then the real Claude Code in one folder, and expects the same listing and commands. */
export async function expectAgreement(scenario: Scenario) {
  stock ??= observe({});
  const builtIn = (await stock).commands;
  const place = placeWith(scenario.files ?? {}, scenario);
  const flags = sessionFlags(scenario, place.root);
  const ours = await upskillJson(place, ['list', ...flags]);
  const session = await runSession(place, { flags });

  const { listing, invocable } = outcomeOf(ours);
  const isBundled = (id: string) => BUNDLED_SKILLS.some((skill) => skill.id === id) && !(id in listing);
  const notBuiltIn = (ids: string[]) => [...new Set(ids)].filter((id) => !builtIn.includes(id)).sort();
  const entries = ours.skills.flatMap(({ entry }) => entry ?? []);
  expect(entries).toEqual(session.listing.filter(([id]) => !isBundled(id)).map(([, entry]) => entry));
  expect(notBuiltIn(invocable)).toEqual(notBuiltIn(session.commands));
  expect(ours.listing.used).toBe(listingWidth(session.listing.map(([, entry]) => entry).join(' ')));
  return ours;
}
