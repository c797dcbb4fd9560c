#!/usr/bin/env node
"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_os = require("node:os");
const require_start = require("./start.js");
node_os = require_rolldown_runtime.__toESM(node_os, 1);
// src/cli/upskill.ts
function fail(message, exitCode) {
	process.stderr.write(`upskill: ${message}\n`);
	process.exit(exitCode);
}
async function confirm(question) {
	const { askInTerminal } = await Promise.resolve().then(() => require("./prompts.js")).then((n) => (n.init_prompt(), n.prompt_exports));
	return askInTerminal(question);
}
function processContext() {
	try {
		return {
			home: node_os.default.homedir(),
			cwd: require_start.realPath(process.cwd()),
			env: process.env,
			platform: process.platform,
			managedFolder: require_start.defaultManagedFolder(process.platform),
			build: typeof "7eda9a2ff3c9f692" === "string" ? `${"7eda9a2ff3c9f692"} ${process.version}` : void 0,
			now: Date.now,
			stdout: process.stdout,
			stderr: process.stderr,
			confirm: process.stderr.isTTY && process.stdin.isTTY ? confirm : void 0
		};
	} catch (error) {
		return fail(`The working folder or the home folder is gone (${require_start.errorCode(error)}). Change to one that exists.`, require_start.EXIT.wrongUse);
	}
}
var args, context, unanswered;
function init_upskill() {
	return (init_upskill = require_rolldown_runtime.__esmMin((() => {
		require_start.init_locations();
		require_start.init_abort();
		require_start.init_errors$1();
		require_start.init_files();
		require_start.init_errors();
		require_start.init_interrupt();
		require_start.init_main();
		process.stdout.on("error", (error) => {
			if (require_start.errorCode(error) === "EPIPE") return;
			require_start.abortWhenSafe(() => fail(`The output cannot be written: ${require_start.errorMessage(error)}`, require_start.EXIT.failed));
		});
		process.stderr.on("error", () => {});
		process.on("exit", () => {
			for (const error of require_start.runCleanups()) process.stderr.write(`upskill: ${require_start.errorMessage(error)}\n`);
		});
		require_start.watchSignals();
		[args, context] = [process.argv.slice(2), processContext()];
		process.once("uncaughtException", async (error) => process.exit(await require_start.reportFailure(error, args, context)));
		unanswered = () => require_start.exitCancelled();
		process.once("beforeExit", unanswered);
		require_start.main(args, context).then((exitCode) => {
			process.off("beforeExit", unanswered);
			process.exitCode = exitCode;
		});
	})))();
}
init_upskill();
