import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  relativePath
} from "./chunk-NCZD4K7Y.js";
import {
  lineFinder
} from "./chunk-MTYJRTUM.js";
import {
  decodeText
} from "./chunk-5C5JMLRE.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import {
  nameSome
} from "./chunk-XZBMLAFI.js";
import {
  readBytes
} from "./chunk-VAZ7VPTL.js";
import {
  StepError
} from "./chunk-PUMYWO7G.js";

// src/publisher/secrets.ts
import fs from "node:fs";
import path from "node:path";
var MAX_SCANNED_BYTES = 8 * 1024 * 1024;
var BLOBS_A_BATCH = 200;
function isEnvFile(file) {
  const name = path.basename(file);
  return /^\.env(\..+)?$|\.env$/i.test(name) && !/example|sample|template|\.dist$|\.defaults?$|\.schema$/i.test(name);
}
function problemsIn(file, bytes, scanner) {
  if (isEnvFile(file) && !scanner.ignores(file)) {
    const fix = "Add it to .gitignore, and if git tracks it, run git rm --cached on it.";
    return [{ code: "env-file", severity: "error", file, message: "A .env file would be published.", fix }];
  }
  const text = bytes ? decodeText(bytes) : "";
  const lineAt = lineFinder(text);
  return scanner.keysIn(file, text).map(({ kind, index, isCertain }) => ({
    code: "secret",
    severity: isCertain ? "error" : "warning",
    file,
    line: lineAt(index),
    message: `This ${isCertain ? "is" : "looks like"} ${kind}.`,
    fix: "Revoke it, and read it from an environment variable instead."
  }));
}
function secretsInFiles(files, scanner) {
  return files.filter((file) => fs.lstatSync(file).isFile()).flatMap((file) => {
    const bytes = readBytes(file, MAX_SCANNED_BYTES);
    return problemsIn(file, bytes.ok ? bytes.value : void 0, scanner);
  });
}
async function secretsInHistory(repository, pushed, scanner) {
  const filter = `--filter=blob:limit=${MAX_SCANNED_BYTES}`;
  const listed = await repository.run([
    "rev-list",
    "--objects",
    filter,
    "--ignore-missing",
    "HEAD",
    "--not",
    ...pushed
  ]);
  const objects = [...listed.matchAll(/^(\w+) (.+)$/gm)].map(([, hash = "", name = ""]) => ({ hash, name }));
  const problems = [];
  for (let start = 0; start < objects.length; start += BLOBS_A_BATCH) {
    const batch = objects.slice(start, start + BLOBS_A_BATCH);
    const input = batch.map(({ hash }) => `${hash}
`).join("");
    const output = await repository.bytes(["cat-file", "--batch"], { input });
    let at = 0;
    for (const { name } of batch) {
      const body = output.indexOf("\n", at) + 1;
      const [, type, size] = output.toString("latin1", at, body - 1).split(" ");
      at = size === void 0 ? body : body + Number(size) + 1;
      if (type === "blob")
        problems.push(...problemsIn(path.join(repository.root, name), output.subarray(body, at - 1), scanner));
    }
  }
  return uniqueBy(
    problems.filter(({ severity }) => severity === "error"),
    ({ file }) => file
  ).map(({ code, severity, file }) => ({
    code: "secret-in-history",
    severity,
    file,
    message: `A commit that is not pushed yet has ${code === "env-file" ? "this .env file" : "a key in this file"}.`,
    fix: "Deleting it in a later commit is not enough. Take it out of that commit, with git rebase or git filter-repo."
  }));
}
async function secretsToPush(repository, files, scanner, pushed = ["--remotes"]) {
  const present = secretsInFiles(files, scanner);
  const reported = new Set(present.filter(({ severity }) => severity === "error").map(({ file }) => file));
  const past = await secretsInHistory(repository, pushed, scanner);
  return [...present, ...past.filter(({ file }) => !reported.has(file))];
}
function refuseSecrets(problems, root) {
  const errors = problems.filter(({ severity }) => severity === "error");
  const [first, ...others] = errors.map(({ file, line }) => relativePath(root, file) + (line ? `:${line}` : ""));
  if (!errors[0]) return;
  const { code, message, fix } = errors[0];
  const also = others.length > 0 ? ` See also ${nameSome(others)}.` : "";
  throw new StepError(code, `Nothing was changed. ${first}: ${message} ${fix}${also}`);
}

export {
  isEnvFile,
  secretsInFiles,
  secretsToPush,
  refuseSecrets
};
