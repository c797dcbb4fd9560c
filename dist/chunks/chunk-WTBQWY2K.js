import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  runPlan
} from "./chunk-N4RMMXOK.js";
import {
  rowsIn
} from "./chunk-HRZQJXPY.js";
import {
  askChoice,
  askText,
  canAsk,
  findUnit
} from "./chunk-FHMXWELA.js";
import {
  chooseUnits,
  requireProject,
  requireReadable
} from "./chunk-NCZD4K7Y.js";
import {
  serverOf
} from "./chunk-BLJTNCXU.js";
import {
  asString
} from "./chunk-R3EWG3YX.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";

// src/cli/publish/stages.ts
var initPlan = async (_, options, context) => {
  const [{ planInit }, { secretScanner }] = await Promise.all([
    import("./init-AQLLJ423.js"),
    import("./examiners-YIFVPUHF.js")
  ]);
  const project = requireProject(context.cwd, context.home);
  const units = chooseUnits(project, context.cwd, options.plugin);
  requireReadable(project, units);
  return planInit(project, units, secretScanner(options, context), context);
};
var githubPlan = async (_, options, context) => {
  const [{ planHosting, readSlug }, { secretScanner }] = await Promise.all([
    import("./hosting-HON2SMAX.js"),
    import("./examiners-YIFVPUHF.js")
  ]);
  const project = requireProject(context.cwd, context.home);
  requireReadable(project, project.units);
  const requireTerminal = (flag, message) => {
    if (!canAsk(options, context)) throw new InputError("missing-flag", message, { flag });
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
        const whyNot = (answer) => readSlug(answer, serverOf(context.env)) ? void 0 : "Write it as owner/name.";
        return askText("The repository on GitHub, as owner/name", owner && `${owner}/${name}`, whyNot);
      },
      async askVisibility() {
        requireTerminal("private", "Say who may read the repository, with --public or --private.");
        const choices = [
          ["private", "Private: only those whom you invite"],
          ["public", "Public: anyone"]
        ];
        return await askChoice("Who may read it?", choices) === "public" ? "public" : "private";
      }
    },
    context
  );
};
var bumpPlan = async ([level], options, context) => {
  const { planBump } = await import("./bump-TXHJTRRJ.js");
  return planBump(...await findUnit(options, context), level, context);
};
var releasePlan = async (_, options, context) => {
  const [{ planRelease }, { requirePassing }] = await Promise.all([
    import("./release-2RN2QOZR.js"),
    import("./check-BLGDFP4I.js")
  ]);
  const [project, unit] = await findUnit(options, context);
  const check = () => requirePassing(project, unit, options, context);
  return planRelease(project, unit, { wantsPage: options.page !== false, isDryRun: options.dryRun, check }, context);
};
var PLANNERS = {
  scaffold: async (...args) => (await import("./scaffold-TJOF2SHE.js")).scaffoldPlan(...args),
  init: initPlan,
  github: githubPlan,
  bump: bumpPlan,
  release: releasePlan
};
function command(planner) {
  return async (operands, options, context) => {
    const plan = await planner(operands, options, context);
    const folder = asString(plan.fields.path) ?? context.cwd;
    return runPlan(plan, options, context, async () => {
      const rows = await rowsIn(
        folder,
        { ...options, plugin: asString(plan.fields.plugin) ?? options.plugin },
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

export {
  PLANNERS,
  scaffold,
  init,
  github,
  bump,
  release
};
