import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  literal
} from "./chunk-KFMHKIDM.js";
import {
  writeAtomically
} from "./chunk-WUESQAXZ.js";
import {
  exists,
  realPath
} from "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/publisher/git/commit-edits.ts
import fs from "node:fs";
var contentOf = (file) => exists(file) ? fs.readFileSync(file) : void 0;
function prepareCommit(repository, edits, message) {
  const planned = edits.map((edit) => ({ ...edit, original: contentOf(edit.file) }));
  return async () => {
    const changed = planned.find(({ file, original }) => contentOf(file)?.toString() !== original?.toString());
    if (changed)
      throw new InputError(
        "changed-meanwhile",
        `${changed.file} has changed since the plan was shown. Run this again.`
      );
    const written = [];
    try {
      for (const edit of planned.toReversed()) {
        writeAtomically(edit.file, edit.text);
        written.push(edit);
      }
      await repository.commit(
        edits.map(({ file }) => realPath(file)),
        message
      );
    } catch (error) {
      for (const { file, original } of written) {
        if (original) writeAtomically(file, original);
        else fs.rmSync(file, { force: true });
      }
      await repository.attempt([
        "reset",
        "--quiet",
        "--",
        ...edits.map(({ file }) => literal(repository.nameOf(file)))
      ]);
      throw error;
    }
  };
}

export {
  prepareCommit
};
