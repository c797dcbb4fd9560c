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
  PLANNERS: () => PLANNERS,
  bump: () => bump,
  github: () => github,
  init: () => init,
  release: () => release,
  scaffold: () => scaffold
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HVLFLVUD = require("./chunk-HVLFLVUD.js");
var import_chunk_IRD2TF3A = require("./chunk-IRD2TF3A.js");
var import_chunk_IIMLTE7G = require("./chunk-IIMLTE7G.js");
var import_chunk_NSPZWASQ = require("./chunk-NSPZWASQ.js");
var import_chunk_XFVWG23Z = require("./chunk-XFVWG23Z.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var initPlan = async (_, options, context) => {
  const [{ planInit }, { secretScanner }] = await Promise.all([
    Promise.resolve().then(() => __toESM(require("./init-AQFWPA3Y.js"))),
    Promise.resolve().then(() => __toESM(require("./examiners-MTEZGM5Y.js")))
  ]);
  const project = (0, import_chunk_XFVWG23Z.requireProject)(context.cwd, context.home);
  const units = (0, import_chunk_XFVWG23Z.chooseUnits)(project, context.cwd, options.plugin);
  (0, import_chunk_XFVWG23Z.requireReadable)(project, units);
  return planInit(project, units, secretScanner(options, context), context);
};
var githubPlan = async (_, options, context) => {
  const [{ planHosting, readSlug }, { secretScanner }] = await Promise.all([
    Promise.resolve().then(() => __toESM(require("./hosting-PG467AJ4.js"))),
    Promise.resolve().then(() => __toESM(require("./examiners-MTEZGM5Y.js")))
  ]);
  const project = (0, import_chunk_XFVWG23Z.requireProject)(context.cwd, context.home);
  (0, import_chunk_XFVWG23Z.requireReadable)(project, project.units);
  const requireTerminal = (flag, message) => {
    if (!(0, import_chunk_IIMLTE7G.canAsk)(options, context)) throw new import_chunk_EMXUAEY6.InputError("missing-flag", message, { flag });
  };
  return planHosting(
    project,
    {
      repo: options.repo,
      visibility: options.public ? "public" : options.private ? "private" : void 0,
      remote: options.remote,
      usesSsh: options.ssh,
      isDryRun: options.dryRun,
      scanner: secretScanner(options, context),
      async askRepo(login) {
        requireTerminal("repo", "Name the repository with --repo owner/name.");
        const catalogue = project.marketplace?.catalogue;
        const [owner, name] = [await login(), catalogue?.ok ? catalogue.value.name : project.units[0]?.name];
        const whyNot = (answer) => readSlug(answer, (0, import_chunk_NSPZWASQ.serverOf)(context.env)) ? void 0 : "Write it as owner/name.";
        return (0, import_chunk_IIMLTE7G.askText)("The repository on GitHub, as owner/name", owner && `${owner}/${name}`, whyNot);
      },
      async askVisibility() {
        requireTerminal("private", "Say who may read the repository, with --public or --private.");
        const choices = [
          ["private", "Private: only those whom you invite"],
          ["public", "Public: anyone"]
        ];
        return await (0, import_chunk_IIMLTE7G.askChoice)("Who may read it?", choices) === "public" ? "public" : "private";
      }
    },
    context
  );
};
var bumpPlan = async ([level], options, context) => {
  const { planBump } = await Promise.resolve().then(() => __toESM(require("./bump-4YJ6A4GV.js")));
  return planBump(...await (0, import_chunk_IIMLTE7G.findUnit)(options, context), level, context);
};
var releasePlan = async (_, options, context) => {
  const [{ planRelease }, { requirePassing }] = await Promise.all([
    Promise.resolve().then(() => __toESM(require("./release-HZ5LYXZS.js"))),
    Promise.resolve().then(() => __toESM(require("./check-ABBP6CEC.js")))
  ]);
  const [project, unit] = await (0, import_chunk_IIMLTE7G.findUnit)(options, context);
  const check = () => requirePassing(project, unit, options, context);
  return planRelease(project, unit, { wantsPage: options.page !== false, isDryRun: options.dryRun, check }, context);
};
var PLANNERS = {
  scaffold: async (...args) => (await Promise.resolve().then(() => __toESM(require("./scaffold-QQJFOWBP.js")))).scaffoldPlan(...args),
  init: initPlan,
  github: githubPlan,
  bump: bumpPlan,
  release: releasePlan
};
function command(planner) {
  return async (operands, options, context) => {
    const plan = await planner(operands, options, context);
    const folder = (0, import_chunk_S2DFL2IU.asString)(plan.fields.path) ?? context.cwd;
    return (0, import_chunk_IRD2TF3A.runPlan)(plan, options, context, async () => {
      const rows = await (0, import_chunk_HVLFLVUD.rowsIn)(
        folder,
        { ...options, plugin: (0, import_chunk_S2DFL2IU.asString)(plan.fields.plugin) ?? options.plugin },
        context
      );
      return rows.find(({ next }) => next)?.next ?? null;
    });
  };
}
var scaffold = command(PLANNERS.scaffold);
var init = command(initPlan);
var github = command(githubPlan);
var bump = command(bumpPlan);
var release = command(releasePlan);
