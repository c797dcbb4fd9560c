import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  literal
} from "./chunk-KFMHKIDM.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  exists
} from "./chunk-VAZ7VPTL.js";

// src/publisher/git/commit-edits.ts
import fs from "node:fs";
async function commitEdits(repository, edits, message) {
  const written = [];
  try {
    for (const { file, text } of edits.toReversed()) {
      const original = exists(file) ? fs.readFileSync(file) : void 0;
      writeAtomically(file, text);
      written.push({ file, original });
    }
    await repository.commit(
      edits.map(({ file }) => fs.realpathSync(file)),
      message
    );
  } catch (error) {
    for (const { file, original } of written) {
      if (original) writeAtomically(file, original);
      else fs.rmSync(file, { force: true });
    }
    await repository.attempt(["reset", "--quiet", "--", ...edits.map(({ file }) => literal(repository.nameOf(file)))]);
    throw error;
  }
}

export {
  commitEdits
};
