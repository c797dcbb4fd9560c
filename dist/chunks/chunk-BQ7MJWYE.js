import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  ignoreList
} from "./chunk-Q65KY3AY.js";
import {
  ignoreTest
} from "./chunk-DTRJVMNI.js";
import {
  secretValuesIn
} from "./chunk-PUXZ2S3F.js";

// src/cli/publish/examiners.ts
function secretScanner(options, context) {
  const isIgnored = ignoreTest(ignoreList(options, context));
  const finding = { rule: "secret-in-file", severity: "critical", line: 1, message: "", fix: "" };
  const ignores = (file, evidence = "") => isIgnored("", { ...finding, file, evidence });
  return {
    keysIn: (file, text) => secretValuesIn(text).filter(({ value }) => !ignores(file, `${value.slice(0, 4)}\u2026`)),
    ignores
  };
}
async function findingsIn(options, context, isStrict = false) {
  const [{ examine }, { surroundingsFor }, { readLibrary }] = await Promise.all([
    import("./examine-4LOCC7KY.js"),
    import("./doctor-parts-GKHT66SJ.js"),
    import("./library-NHARY5MA.js")
  ]);
  const examination = {
    // What is published is for other people, whatever the author's own CLAUDE.md says.
    surroundings: { ...await surroundingsFor(readLibrary(context)), contradictionsIn: () => [] },
    isIgnored: ignoreTest(ignoreList(options, context)),
    isStrict
  };
  return (subject) => examine(subject, isStrict ? ["curator"] : ["curator", "guardian"], examination).findings;
}
function examinersFor(options, context) {
  return {
    scanner: secretScanner(options, context),
    async examine(project, units) {
      const [{ subjectsInFolder }, findingsOf] = await Promise.all([
        import("./folder-XS44OIPH.js"),
        findingsIn(options, context)
      ]);
      return subjectsInFolder({ folder: project.root, owner: "user" }).flatMap((subject) => {
        const plugin = subject.kind === "marketplace" ? void 0 : subject.plugin;
        const unit = units.find(
          ({ root, name }) => root === plugin?.root && (plugin.id === name || plugin.id.startsWith(`${name}@`))
        );
        const isOfMarketplace = subject.kind === "marketplace" ? subject.path === project.root : plugin && !plugin.root;
        if (!unit && !isOfMarketplace) return [];
        return findingsOf(subject).filter(({ severity }) => severity === "critical" || severity === "red-flag").map(
          ({ rule, severity, file, line, message, fix }) => ({
            code: rule,
            severity: "error",
            plugin: unit?.name,
            file,
            line,
            message: `${severity === "critical" ? "CRITICAL" : "RED FLAG"}: ${message}`,
            fix
          })
        );
      });
    }
  };
}
async function specChecker(options, context) {
  const [{ subjectOfFile }, findingsOf] = await Promise.all([
    import("./folder-XS44OIPH.js"),
    findingsIn(options, context, true)
  ]);
  return ({ name, file }) => findingsOf(subjectOfFile(file, "user")).filter(
    ({ rule }) => /^(spec-name|spec-description-length|strict-yaml|no-description|wrong-encoding)$/.test(rule)
  ).map(({ rule, message }) => ({ code: rule, message: `claude.ai may refuse ${name}. ${message}` }));
}

export {
  secretScanner,
  examinersFor,
  specChecker
};
