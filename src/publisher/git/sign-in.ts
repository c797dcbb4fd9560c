import type { GitHub } from '../../git/github.js';
import { findToken, type Server, type Slug, slugText, splitAddress } from '../../git/github-server.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import type { Warning } from '../plan.js';
import type { Remote } from './remote.js';

export const NO_TOKEN: Warning = {
  code: 'no-token',
  message: 'This needs a GitHub token. Set GH_TOKEN or GITHUB_TOKEN, or run: gh auth login',
};

/** The token is optional for a dry run, which shows what it can. */
export async function signIn(server: Server, context: Context, isOptional = false): Promise<GitHub | undefined> {
  const token = await findToken(server, context);
  if (token) return new (await import('../../git/github.js')).GitHub(server, token, context);
  if (isOptional) return undefined;
  throw new InputError(NO_TOKEN.code, NO_TOKEN.message);
}

/** Makes sure, before a push, that the API will know the remote's repository afterwards. */
export async function requireHosted(github: GitHub, { url }: Remote, slug: Slug): Promise<void> {
  const hosted = await github.findRepository(slug);
  if (!hosted)
    throw new StepError(
      'github-not-found',
      `GitHub answered 404: ${slugText(slug)} does not exist, or the token from ${github.token.origin} cannot see it.`,
    );
  if (hosted.isArchived) throw new InputError('archived', `${slugText(slug)} is archived. Unarchive it first.`);
  const host = splitAddress(url)?.host;
  const known = [github.server.web.href, hosted.url, hosted.cloneUrl, hosted.sshUrl ?? ''];
  if (host && !known.some((address) => splitAddress(address)?.host === host))
    throw new InputError('wrong-server', `The remote is on ${host}, but GITHUB_API_URL names ${github.server.apiUrl}.`);
}
