import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  openManaged,
  propose,
  warn
} from "./chunk-FIKXNO3F.js";
import {
  say
} from "./chunk-77XVGQHV.js";
import "./chunk-UA37YA3L.js";
import {
  knownUpdate,
  stateKey
} from "./chunk-CLL6QUUV.js";
import {
  readState,
  updateState
} from "./chunk-PFGMJLM7.js";
import "./chunk-RFGOKIHS.js";
import "./chunk-AO5SJSGI.js";
import "./chunk-ZEYRKJDP.js";
import "./chunk-SCNHZIKQ.js";
import "./chunk-T7I2NVRB.js";
import "./chunk-WUESQAXZ.js";
import "./chunk-6ESNX2LE.js";
import "./chunk-OJNXVQY6.js";
import {
  ago
} from "./chunk-BEYJAMPZ.js";
import {
  facts,
  page
} from "./chunk-4OAJDZHZ.js";
import "./chunk-OW3VCNUS.js";
import "./chunk-TJTDJQPZ.js";
import "./chunk-XPFLA67H.js";
import "./chunk-H3RDRUZQ.js";
import "./chunk-WUODKI54.js";
import "./chunk-A3DTQTDI.js";
import "./chunk-PS4NGPFR.js";
import "./chunk-DHVF66TW.js";
import "./chunk-YDGTM2NF.js";
import "./chunk-UXY46KUK.js";
import "./chunk-NB7MTP3R.js";
import "./chunk-AE7DAGBN.js";
import "./chunk-TGESBHEZ.js";
import "./chunk-NICX5GFM.js";
import "./chunk-WRR6CPFJ.js";
import "./chunk-VTCBWQJ2.js";
import "./chunk-M27XTRBH.js";
import {
  readRegistry,
  splitPluginId
} from "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import {
  asArray,
  asObject,
  asString
} from "./chunk-R3EWG3YX.js";
import {
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import {
  jsonDocument
} from "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import "./chunk-7PLEZ5S6.js";
import {
  count
} from "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import {
  InputError
} from "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/manager/nudge.ts
function installedVersions(registry) {
  const versionsIn = (records) => asArray(records).map((record) => asString(asObject(record).version) ?? "unknown");
  const all = Object.entries(asObject(asObject(registry).plugins)).map(
    ([id, records]) => [id, versionsIn(records)]
  );
  return new Map(all.filter(([, versions]) => versions.length > 0));
}
function waitingUpdates(state, installed) {
  const plugins = installed ? [...installed].map(([id, versions]) => [stateKey(id), versions]) : Object.entries(state.installedPlugins).map(
    ([key, { installedVersion }]) => [key, [String(installedVersion)]]
  );
  return new Map(
    plugins.flatMap(([key, versions]) => {
      const update = versions.map((version) => knownUpdate(state, key, version)).find((known) => known?.state === "outdated");
      return update && !update.pinned ? [[key, update.latest ?? "unknown"]] : [];
    })
  );
}

// src/report/updates/nudge.ts
function renderNudge(status, screen) {
  const {
    enabled,
    intervalSessions,
    sessionsUntilNextNudge: left,
    lastUpdateCheck,
    updatesWaiting,
    hookLoaded
  } = status;
  const checkedAt = Date.parse(lastUpdateCheck ?? "");
  const every = intervalSessions === 1 ? "session" : count(intervalSessions, "session");
  return page([
    enabled ? "The nudge is on." : "The nudge is off. To switch it on: upskill nudge on",
    ...facts(
      [
        ["Checks", [enabled && `every ${every}; the next is in ${count(left, "session")}`]],
        ["Last check", [checkedAt ? ago(checkedAt, screen.now) : "never"]],
        ["Waiting", [updatesWaiting > 0 && `${count(updatesWaiting, "update")}. To review: upskill update`]],
        ["Contacts", [enabled && "the remotes that your plugins and skills come from, and nothing else"]],
        [
          "Hook",
          [
            enabled && !hookLoaded && "It does not run, since upskill is not installed and enabled as a Claude Code plugin."
          ]
        ]
      ],
      screen
    )
  ]);
}

// src/cli/nudge.ts
var MAX_INTERVAL = 1e4;
function statusOf(state, { library, folders }) {
  const registry = readRegistry(folders.pluginsRoot);
  const installed = registry.ok ? installedVersions({ plugins: Object.fromEntries(registry.value) }) : void 0;
  return {
    enabled: state.nudgeConfig.enabled,
    intervalSessions: state.nudgeConfig.intervalSessions,
    sessionsUntilNextNudge: Math.max(state.sessionsUntilNextNudge, 1),
    lastUpdateCheck: asString(state.lastUpdateCheck) ?? null,
    updatesWaiting: waitingUpdates(state, installed).size,
    hookLoaded: library.plugins.some(({ id, verdict }) => !verdict && splitPluginId(id).name === "upskill")
  };
}
function intervalFrom(action, sessions) {
  if (action !== "every" && sessions === void 0) return void 0;
  const interval = /^\d+$/.test(sessions ?? "") ? Number(sessions) : 0;
  if (action === "every" && interval >= 1 && interval <= MAX_INTERVAL) return interval;
  throw new InputError(
    "usage",
    'Give "every" a whole number of sessions, from 1 to 10,000, as in: upskill nudge every 5'
  );
}
async function nudge(action, sessions, options, context) {
  const interval = intervalFrom(action, sessions);
  const managed = openManaged(context);
  const screen = screenFor(context, context.stdout);
  const opened = readState(managed.folders.config);
  let status = statusOf(opened.state, managed);
  if (action === "status") {
    warn(opened.fault && `${opened.fault} Defaults are shown in place of what could not be read.`, context);
    context.stdout.write(options.json ? jsonDocument({ nudge: status }) : renderNudge(status, screen));
    return;
  }
  const enabled = action !== "off";
  function apply() {
    const { state, notice } = updateState(managed.folders.config, (changed) => {
      if (enabled && !changed.nudgeConfig.enabled) delete changed.nudged.plugins;
      changed.nudgeConfig.enabled = enabled;
      if (interval === void 0) return;
      changed.nudgeConfig.intervalSessions = interval;
      changed.sessionsUntilNextNudge = interval;
    });
    warn(notice, context);
    status = statusOf(state, managed);
    return enabled && !status.hookLoaded ? "Saved. It takes effect once upskill is installed and enabled as a Claude Code plugin." : "Saved.";
  }
  const every = interval ?? status.intervalSessions;
  const plan = enabled ? `Check for updates every ${every === 1 ? "session" : count(every, "session")}, in the background. A check contacts the remotes of your plugins and skills.` : "Switch the nudge off: no background checks, and no notices.";
  await propose(
    { text: page(say(plan, screen)), json: () => ({ nudge: status }), step: { question: "Go ahead?", apply } },
    options,
    context
  );
}
export {
  nudge
};
