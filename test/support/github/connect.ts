import { expect, onTestFinished } from 'vitest';
import type { Author } from '../publishing.js';
import { type GitHubStandIn, startGitHub } from './stand-in.js';

/** Gives the author a GitHub and its token. The test fails if a request or a reply breaks GitHub's description. */
export async function connectToGitHub({ place }: Author): Promise<GitHubStandIn> {
  const github = await startGitHub(place);
  Object.assign(place.env, github.env);
  onTestFinished(() => {
    github.close();
    expect(github.faults).toEqual([]);
  });
  return github;
}
