import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  changing
} from "./chunk-6ESNX2LE.js";
import {
  realPath
} from "./chunk-VAZ7VPTL.js";

// src/system/scratch.ts
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
var Scratch = class {
  parent;
  root;
  constructor({ env }) {
    this.parent = env.TMPDIR || os.tmpdir();
  }
  folder() {
    return changing(this.parent, () => {
      this.root ??= realPath(fs.mkdtempSync(path.join(this.parent, "upskill-")));
      return fs.mkdtempSync(path.join(this.root, "x"));
    });
  }
  remove() {
    if (this.root) fs.rmSync(this.root, { recursive: true, force: true });
  }
};

export {
  Scratch
};
