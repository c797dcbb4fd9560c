'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Scratch: () => Scratch
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_node_fs = __toESM(require("node:fs"));
var import_node_os = __toESM(require("node:os"));
var import_node_path = __toESM(require("node:path"));
var Scratch = class {
  parent;
  root;
  withdraw;
  constructor({ env }) {
    this.parent = env.TMPDIR || import_node_os.default.tmpdir();
  }
  folder() {
    return (0, import_chunk_EMXUAEY6.changing)(this.parent, () => {
      this.root ??= (0, import_chunk_EMXUAEY6.realPath)(import_node_fs.default.mkdtempSync(import_node_path.default.join(this.parent, "upskill-")));
      this.withdraw ??= (0, import_chunk_D6NZT77M.onAbort)(() => this.remove());
      return import_node_fs.default.mkdtempSync(import_node_path.default.join(this.root, "x"));
    });
  }
  remove() {
    const { root, withdraw } = this;
    [this.root, this.withdraw] = [void 0, void 0];
    withdraw?.();
    if (root) (0, import_chunk_EMXUAEY6.changing)(root, () => import_node_fs.default.rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  }
};
