import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);
import {
  installsNamed,
  noSuchPlugin,
  openManaged,
  propose,
  warn
} from "./chunk-FIKXNO3F.js";
import {
  say
} from "./chunk-77XVGQHV.js";
import {
  isNamed,
  readInstalls
} from "./chunk-UA37YA3L.js";
import {
  isPinned,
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
import "./chunk-LUCWZTMP.js";
import "./chunk-Q2HKCPL2.js";
import "./chunk-NDNJ5UXY.js";
import "./chunk-VHA6SCDL.js";
import "./chunk-W6BW6BZ3.js";
import "./chunk-EJ46V6DQ.js";
import "./chunk-PG7KKXOM.js";
import "./chunk-R3EWG3YX.js";
import {
  screenFor
} from "./chunk-JJ6WXTKI.js";
import "./chunk-OJTQVL4B.js";
import "./chunk-FZ2V2LS7.js";
import "./chunk-AEDSPLKS.js";
import "./chunk-HZ6AO5QP.js";
import "./chunk-75OSSQB7.js";
import "./chunk-4U2GZ5TU.js";
import "./chunk-GP2AAHYE.js";
import {
  uniqueBy
} from "./chunk-7PLEZ5S6.js";
import "./chunk-XZBMLAFI.js";
import "./chunk-VAZ7VPTL.js";
import "./chunk-PUMYWO7G.js";
import "./chunk-3HZFXYQQ.js";
import "./chunk-UDFUGCBQ.js";

// src/cli/pin.ts
var LIMIT_OF_A_PIN = "upskill update and the nudge now pass over it. A pin binds only upskill: Claude Code's own update, and its auto-update, can still move the plugin.";
function pluginNamed(name, state, { library, folders }) {
  const all = readInstalls(folders);
  const [install] = installsNamed(name, all);
  if (install) return { id: install.id, version: install.version };
  const pinnedIds = Object.keys(state.pinnedPlugins).map((key) => key.replace(/^([^/]*)\/(.*)$/s, "$2@$1"));
  const id = pinnedIds.find((pinned) => isNamed({ id: pinned }, name));
  if (id) return { id, version: null };
  throw noSuchPlugin(name, all, library);
}
async function pin(verb, names, options, context) {
  const managed = openManaged(context);
  const { config } = managed.folders;
  let { state } = readState(config);
  const plugins = uniqueBy(
    names.map((name) => pluginNamed(name, state, managed)),
    ({ id }) => id
  );
  const isPinning = verb === "pin";
  const changing = plugins.filter(({ id }) => isPinned(state, id) !== isPinning);
  const screen = screenFor(context, context.stdout);
  const lines = plugins.flatMap((plugin) => {
    const { id, version } = plugin;
    if (changing.includes(plugin)) return say(isPinning ? `Pin ${id} at ${version}.` : `Unpin ${id}.`, screen);
    return say(`${id} is ${isPinning ? "already" : "not"} pinned.`, screen);
  });
  function apply() {
    const updated = updateState(config, ({ pinnedPlugins }) => {
      for (const { id, version } of changing) {
        if (isPinning) pinnedPlugins[stateKey(id)] = { version, pinnedAt: new Date(context.now()).toISOString() };
        else delete pinnedPlugins[stateKey(id)];
      }
    });
    state = updated.state;
    warn(updated.notice, context);
    return isPinning ? `Pinned. ${LIMIT_OF_A_PIN}` : "Unpinned. To review what is new: upskill update";
  }
  const json = () => ({ plugins: plugins.map((plugin) => ({ ...plugin, pinned: isPinned(state, plugin.id) })) });
  await propose(
    { text: page(lines), json, step: changing.length > 0 ? { question: "Go ahead?", apply } : void 0 },
    options,
    context
  );
}
export {
  pin
};
