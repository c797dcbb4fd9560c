import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  findToken,
  slugText,
  splitAddress
} from "./chunk-BLJTNCXU.js";
import {
  InputError,
  StepError
} from "./chunk-PUMYWO7G.js";

// src/publisher/git/sign-in.ts
var NO_TOKEN = {
  code: "no-token",
  message: "This needs a GitHub token. Set GH_TOKEN or GITHUB_TOKEN, or run: gh auth login"
};
async function signIn(server, context, isOptional = false) {
  const token = await findToken(server, context);
  if (token) return new (await import("./github-T5MEDN6L.js")).GitHub(server, token, context);
  if (isOptional) return void 0;
  throw new InputError(NO_TOKEN.code, NO_TOKEN.message);
}
async function requireHosted(github, { url }, slug) {
  const hosted = await github.findRepository(slug);
  if (!hosted)
    throw new StepError(
      "github-not-found",
      `GitHub answered 404: ${slugText(slug)} does not exist, or the token from ${github.token.origin} cannot see it.`
    );
  if (hosted.isArchived) throw new InputError("archived", `${slugText(slug)} is archived. Unarchive it first.`);
  const host = splitAddress(url)?.host;
  const known = [github.server.web.href, hosted.url, hosted.cloneUrl, hosted.sshUrl ?? ""];
  if (host && !known.some((address) => splitAddress(address)?.host === host))
    throw new InputError("wrong-server", `The remote is on ${host}, but GITHUB_API_URL names ${github.server.apiUrl}.`);
}

export {
  NO_TOKEN,
  signIn,
  requireHosted
};
