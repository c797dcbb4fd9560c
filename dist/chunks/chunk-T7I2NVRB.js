import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/cli/approval.ts
async function isApproved(question, { yes, dryRun }, { confirm }, details = {}) {
  if (dryRun) return false;
  if (yes) return true;
  if (confirm) return confirm(question);
  const message = "Nothing was changed: there is no terminal to ask in. To approve, run it again with --yes.";
  throw new InputError("needs-approval", message, details);
}

export {
  isApproved
};
