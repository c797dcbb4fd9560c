import { GITHUB_SHORTHAND, gitUrl } from '../../claude/plugins/sources.js';
import type { Remote } from '../../git/remote.js';

const GITHUB_PAGE =
  /^(?:https?:\/\/)?(?:www\.)?github\.com\/([^/]+\/[^/]+?)(?:\/(tree|blob)\/([^/]+)(?:\/(.+?))?)?\/?$/;
const GIT_URL = /^(?:(?:https?|ssh|git|file):\/\/\S|\w[\w.-]*@\w[\w.-]*:\S)/;

/** `owner/repo`, a git URL or the address of a page on GitHub, each with an optional `#ref`. */
export function parseRemote(target: string): Remote | undefined {
  const [address = '', givenRef] = target.replace(/^git\+/, '').split(/#(.*)/s);
  const ref = givenRef || undefined;
  const [, repository, view, pageRef, pagePath] = GITHUB_PAGE.exec(address) ?? [];
  if (repository) {
    const subfolder = view === 'blob' ? pagePath?.replace(/\/?[^/]*$/, '') : pagePath;
    return { url: gitUrl(repository), ref: pageRef ?? ref, subfolder: subfolder?.replaceAll('%20', ' ') || undefined };
  }
  return GITHUB_SHORTHAND.test(address) || GIT_URL.test(address) ? { url: gitUrl(address), ref } : undefined;
}
