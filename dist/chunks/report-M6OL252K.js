'use strict';
var __create = Object.create;
var __freeze = Object.freeze;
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
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var stdin_exports = {};
__export(stdin_exports, {
  report: () => report
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DIE2XXQC = require("./chunk-DIE2XXQC.js");
var import_chunk_QSZAS4ZZ = require("./chunk-QSZAS4ZZ.js");
var import_chunk_BBPCULOD = require("./chunk-BBPCULOD.js");
var import_chunk_RCKGSLN3 = require("./chunk-RCKGSLN3.js");
var import_chunk_BXZKPLEQ = require("./chunk-BXZKPLEQ.js");
var import_chunk_HTNL7UHA = require("./chunk-HTNL7UHA.js");
var import_chunk_MAFWCUIR = require("./chunk-MAFWCUIR.js");
var import_chunk_Y5NBXSIJ = require("./chunk-Y5NBXSIJ.js");
var import_chunk_G2DXMCPT = require("./chunk-G2DXMCPT.js");
var import_chunk_HRORCLLU = require("./chunk-HRORCLLU.js");
var import_chunk_D6NZT77M = require("./chunk-D6NZT77M.js");
var import_chunk_ZNUDO5QB = require("./chunk-ZNUDO5QB.js");
var import_chunk_RX75TZM2 = require("./chunk-RX75TZM2.js");
var import_chunk_XKYLFRL6 = require("./chunk-XKYLFRL6.js");
var import_chunk_UCOK2ECW = require("./chunk-UCOK2ECW.js");
var import_chunk_S2DFL2IU = require("./chunk-S2DFL2IU.js");
var import_chunk_EMXUAEY6 = require("./chunk-EMXUAEY6.js");
var import_chunk_KIZ6KU7F = require("./chunk-KIZ6KU7F.js");
var import_node_path = __toESM(require("node:path"));
var _a;
var Markup = class {
  source;
  constructor(source) {
    this.source = source;
  }
};
function sourceOf(content) {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  if (content === false || content === null || content === void 0) return "";
  return (0, import_chunk_S2DFL2IU.printable)(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function html(parts, ...values) {
  return new Markup(parts.map((part, index) => part.replace(/\n\s+/g, "\n") + sourceOf(values[index])).join(""));
}
function portion(part, whole) {
  return `${whole > 0 ? (100 * Math.max(part, 0) / whole).toFixed(2) : 0}%`;
}
var MAX_BARS = 8;
var MAX_BESIDE_SCATTER = 4;
var LANE = { bottom: 4, height: 14 };
var SCALE = { bottom: 30, height: 64 };
function budgetBar({ listing: { budget, used, wanted, bundled } }) {
  const whole = Math.max(budget, wanted, used);
  const segments = [
    { style: "own", label: "Claude Code's own skills", width: bundled },
    { style: "yours", label: "Your skills", width: used - bundled },
    wanted > used ? { style: "lost", label: "Descriptions that did not fit", width: wanted - used } : { style: "free", label: "Free", width: Math.max(budget - used, 0) }
  ];
  const limit = portion(budget, whole);
  return html`<div class="budget" aria-hidden="true">
      <div class="stack">${segments.map(({ style, width }) => html`<i class="${style}" style="width:${portion(width, whole)}"></i>`)}</div>
      <b class="limit ${budget > whole / 2 ? "late" : "early"}" style="left:${limit}"><span>Budget: ${(0, import_chunk_S2DFL2IU.number2)(budget)}</span></b>
    </div>
    <ul class="legend">${segments.map(({ style, label, width }) => html`<li><i class="${style}"></i>${label} <b>${(0, import_chunk_S2DFL2IU.number2)(width)}</b></li>`)}</ul>`;
}
function barChart(bars, most = MAX_BARS) {
  const sorted = bars.filter(({ amount }) => amount > 0).sort((a, b) => b.amount - a.amount);
  const largest = sorted[0]?.amount;
  if (largest === void 0) return html`<p class="note">None.</p>`;
  const rows = sorted.slice(0, most).map(
    ({ label, amount }) => html`<li><span>${label}</span><b>${(0, import_chunk_S2DFL2IU.number2)(amount)}</b><i class="yours" style="width:${portion(amount, largest)}"></i></li>`
  );
  const rest = sorted.length - rows.length;
  return html`<ol class="bars">${rows}</ol>${rest > 0 && html`<p class="note">and ${(0, import_chunk_S2DFL2IU.number2)(rest)} more</p>`}`;
}
function powersOfTen(least, largest) {
  const steps = Math.max(Math.ceil(Math.log10(largest / least)), 1);
  return Array.from({ length: steps + 1 }, (_, step) => least * 10 ** step);
}
function along(ticks, value) {
  return Math.max(Math.log10(value / (ticks[0] ?? 1)), 0) / (ticks.length - 1);
}
function scatter(points) {
  const largest = (amountOf) => points.reduce((most, point) => Math.max(most, amountOf(point)), 1);
  const [mostTokens, mostUses] = [largest(({ tokens }) => tokens.always), largest(({ useCount }) => useCount)];
  const [costTicks, useTicks] = [powersOfTen(1, mostTokens), powersOfTen(1, mostUses)];
  const left = (tokens) => portion(along(costTicks, tokens), 1);
  const bottom = (uses) => portion(SCALE.bottom + SCALE.height * along(useTicks, uses), 100);
  const inLane = (index) => portion(LANE.bottom + LANE.height * ((0.5 + index * 0.618) % 1), 100);
  const dots = points.map(({ id, tokens, useCount }, index) => {
    const title = `${id}: ${(0, import_chunk_S2DFL2IU.count)(tokens.always, "token")}, ${(0, import_chunk_S2DFL2IU.count)(useCount, "use")}`;
    const [style, height] = useCount > 0 ? ["yours", bottom(useCount)] : ["unused", inLane(index)];
    return html`<i class="dot ${style}" title="${title}" style="left:${left(tokens.always)};bottom:${height}"></i>`;
  });
  const unused = points.filter(({ useCount }) => useCount === 0).length;
  return html`<div class="scatter" role="img" aria-label="Tokens against uses: ${points.length - unused} used, and ${unused} never used.">
      <span class="y lane" style="bottom:${LANE.bottom + LANE.height / 2}%"><span>never</span></span>
      ${useTicks.map((uses) => html`<span class="y" style="bottom:${bottom(uses)}"><span>${(0, import_chunk_S2DFL2IU.count)(uses, "use")}</span></span>`)}
      ${costTicks.map((tokens) => html`<span class="x" style="left:${left(tokens)}">${(0, import_chunk_S2DFL2IU.number2)(tokens)}</span>`)}
      ${dots}
    </div>
    <p class="note axis">Tokens in every session</p>`;
}
function costAgainstUse(audit) {
  const { plugins, skills } = audit;
  const nameOf = (0, import_chunk_BXZKPLEQ.pluginNamer)(audit);
  const points = [...plugins.filter((row) => row.skills > 0), ...skills.filter(({ plugin }) => !plugin)];
  const paying = points.filter(({ tokens }) => tokens.always > 0).map((point) => ({ ...point, id: nameOf(point.id) }));
  if (!paying.some(({ useCount }) => useCount > 0)) {
    return html`<p class="note">Claude Code has recorded no use of these skills, so there is nothing to compare.</p>`;
  }
  const unused = paying.flatMap(
    ({ id, tokens, useCount }) => useCount > 0 ? [] : { label: id, amount: tokens.always }
  );
  const used = paying.map(({ id, useCount }) => ({ label: id, amount: useCount }));
  return html`<p class="note">Each dot is a plugin, or a skill of your own. Those low and to the right cost most for
      the least use. Only the use of skills is recorded, not that of a plugin's agents, hooks or servers.</p>
    <div class="columns"><div>${scatter(paying)}</div><div><h3>Most tokens with no skill use</h3>${barChart(unused, MAX_BESIDE_SCATTER)}
      <h3>Most uses</h3>${barChart(used, MAX_BESIDE_SCATTER)}</div></div>`;
}
var OPEN_FINDINGS = 3;
var OPEN_CRITICAL_FINDINGS = 5;
var OPEN_QUOTES = 3;
var OPEN_ACTIONS = 5;
function folded(items, open, noun, listOf) {
  const rest = items.slice(open);
  return html`${listOf(items.slice(0, open), 1)}
    ${rest.length > 0 && html`<details><summary>${(0, import_chunk_S2DFL2IU.count)(rest.length, `more ${noun}`)}</summary>${listOf(rest, open + 1)}</details>`}`;
}
function quotesOf(evidence, view) {
  return evidence.map(
    ({ file, line, quote }) => html`<blockquote>${quote.replace(/\s+/g, " ")}<cite>${(0, import_chunk_BXZKPLEQ.shortPath)(file, view)}${line !== null && `:${line}`}</cite></blockquote>`
  );
}
function borderlineList({ borderline }, view) {
  const cards = borderline.map(
    ({ between, evidence }) => html`<li class="finding"><p>${between.join(" and ")}</p>${quotesOf(evidence, view)}</li>`
  );
  return html`<details><summary>${(0, import_chunk_S2DFL2IU.count)(cards.length, "borderline pair")}</summary>
    <p class="note">${import_chunk_BXZKPLEQ.BORDERLINE_WORDS}</p><ul class="findings">${cards}</ul></details>`;
}
function findingCard({ kind, severity, message, between, evidence }, view) {
  const quotes = folded(quotesOf(evidence, view), OPEN_QUOTES, "quote", (some) => html`${some}`);
  const names = html`<details><summary>Which skills</summary><p>${between.toSorted(import_chunk_S2DFL2IU.compareNames).join(", ")}</p></details>`;
  return html`<li class="finding ${severity}"><p><b>${kind}</b> ${message}</p>${kind === "budget" ? names : quotes}</li>`;
}
function findingList(audit, view) {
  const groups = (0, import_chunk_BXZKPLEQ.findingGroups)(audit.findings).map(({ noun, findings }) => {
    const cards = findings.map((finding) => findingCard(finding, view));
    const open = findings[0].severity === "critical" ? OPEN_CRITICAL_FINDINGS : OPEN_FINDINGS;
    return folded(cards, open, noun, (some) => html`<ul class="findings">${some}</ul>`);
  });
  const clean = (0, import_chunk_BXZKPLEQ.cleanChecks)(audit);
  return html`${groups}${audit.borderline.length > 0 && borderlineList(audit, view)}${clean && html`<p class="clean">${clean}</p>`}`;
}
function actionList(actions) {
  const items = actions.map(
    (action) => html`<li>${action.message}<br><code>${action.command}</code> <span class="note">${(0, import_chunk_BXZKPLEQ.actionEffectWords)(action) ?? ""}</span></li>`
  );
  return folded(
    items,
    OPEN_ACTIONS,
    "action",
    (some, start) => html`<ol class="actions" start="${start}">${some}</ol>`
  );
}
var STYLES = `
:root {
  color-scheme: light dark;
  --page: #f5f5f2; --card: #fff; --ink: #1c1e21; --soft: #5a6068; --line: #dedfdc; --wash: #eeefec;
  --blue: #2a68c4; --grey: #8b929b; --amber: #c97c0a;
  --healthy: #17703a; --attention: #8a5200; --critical: #b3261e;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #131518; --card: #1c1f23; --ink: #e8eaed; --soft: #a3aab3; --line: #33383f; --wash: #282c32;
    --blue: #6ea4f2; --grey: #707882; --amber: #e0a03c;
    --healthy: #63cd8b; --attention: #efb75a; --critical: #ff8d85;
  }
}
* { box-sizing: border-box; print-color-adjust: exact; }
[hidden] { display: none !important; }
body {
  margin: 0 auto; padding: 1.5rem 1rem 3rem; max-width: 70rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 0.94rem/1.5 system-ui, "Liberation Sans", sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 0 0 0.5rem; font-size: 1.1rem; }
h3 { margin: 0.5rem 0; font-size: inherit; }
p { margin: 0.4rem 0; }
a { color: var(--blue); }
:focus-visible { outline: 2px solid var(--blue); outline-offset: 2px; }
code { padding: 0.1rem 0.35rem; border-radius: 4px; background: var(--wash); font-size: 0.85rem; user-select: all; }
summary { padding: 0.3rem 0; color: var(--blue); cursor: pointer; }
.note, cite, dt { color: var(--soft); font-size: 0.85rem; }
.healthy { --tone: var(--healthy); }
.needs-attention { --tone: var(--attention); }
.critical { --tone: var(--critical); }
.clean { color: var(--healthy); }
.warn { color: var(--attention); }

.title, nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 1rem; }
nav a { padding: 0.2rem 0; }
.badge { padding: 0.1rem 0.7rem; border: 2px solid; border-radius: 1rem; color: var(--tone); font-size: 0.85rem; }
section, .tiles div { padding: 1rem 1.2rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
section { margin-top: 1rem; }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 1rem; margin: 1rem 0 0; }
dd { margin: 0; font-size: 1.6rem; font-weight: 700; line-height: 1.3; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 0.5rem 2rem; }
.bars, .legend, .findings { margin: 0; padding: 0; list-style: none; }

.own { background: var(--grey); }
.yours { background: var(--blue); }
.free { background: var(--wash); }
.lost { background: repeating-linear-gradient(135deg, var(--amber) 0 3px, transparent 3px 7px); }
.budget { position: relative; margin: 0.6rem 0; padding-top: 1.6rem; }
.stack { display: flex; height: 1.8rem; overflow: hidden; border-radius: 4px; }
.limit { position: absolute; top: 0; bottom: -0.25rem; width: 2px; margin-left: -1px; background: var(--ink); }
.limit span { position: absolute; font-size: 0.85rem; white-space: nowrap; }
.early span { left: 0.5rem; }
.late span { right: 0.5rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.2rem 1.4rem; font-size: 0.85rem; }
.legend i { display: inline-block; width: 0.8rem; height: 0.8rem; margin-right: 0.4rem; outline: 1px solid var(--line); }
.bars li { display: grid; grid-template-columns: 1fr auto; gap: 0 0.8rem; margin-bottom: 0.4rem; font-size: 0.85rem; }
.bars i { grid-column: 1 / -1; min-width: 2px; height: 6px; border-radius: 3px; }

.scatter { position: relative; height: 17rem; margin: 1rem 1.4rem 1.6rem 4.4rem; border-bottom: 1px solid var(--grey); }
.scatter span { position: absolute; color: var(--soft); font-size: 0.75rem; white-space: nowrap; }
.x { top: 100%; transform: translateX(-50%); }
.y { width: 100%; border-top: 1px solid var(--line); }
.y span { right: calc(100% + 0.6rem); transform: translateY(-50%); }
.lane { border-top-style: dashed; }
.dot { position: absolute; width: 10px; height: 10px; margin: -5px; border-radius: 50%; }
.unused { border: 2px solid var(--amber); }
.axis { text-align: center; }

.finding { margin: 0.8rem 0; padding-left: 0.9rem; border-left: 3px solid var(--tone, var(--line)); }
.finding b { margin-right: 0.3rem; color: var(--tone); font-size: 0.8rem; text-transform: uppercase; }
blockquote { margin: 0.4rem 0; padding: 0.4rem 0.7rem; border-radius: 4px; background: var(--wash); font-size: 0.88rem; }
cite { display: block; font-size: 0.78rem; font-style: normal; }
.actions { margin: 0; padding-left: 1.8rem; }
.actions li { margin: 0.6rem 0; }

.filters { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1rem; margin: 0.6rem 0; }
input, select {
  padding: 0.35rem 0.5rem; border: 1px solid var(--grey); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit; font-size: 1rem;
}
.scroll { max-height: 80vh; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; }
tbody th { width: 34%; min-width: 11rem; font-weight: 400; }
tbody th + td { min-width: 9rem; color: var(--soft); }
thead th { position: sticky; top: 0; background: var(--card); white-space: nowrap; }
thead button { padding: 0.3rem 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
[aria-sort=ascending] button::after { content: " \u2191"; }
[aria-sort=descending] button::after { content: " \u2193"; }
.figure { text-align: right; }
.figure, .status { white-space: nowrap; }

@media (max-width: 44rem) {
  .tiles { grid-template-columns: 1fr 1fr; gap: 0.6rem; }
  section, .tiles div { padding: 0.8rem; }
  tr > :nth-child(2), tr > :nth-child(3) { display: none; }
}
@media (forced-colors: active) { i, .limit { forced-color-adjust: none; } }
@media print { .scroll { max-height: none; } nav, .filters { display: none; } }
`;
var counted = (amount) => [amount, (0, import_chunk_S2DFL2IU.number2)(amount)];
var FIGURES = [
  ["Always", ({ tokens }) => counted(tokens.always)],
  ["Share", ({ share }) => [share, (0, import_chunk_BXZKPLEQ.percent)(share)]],
  ["On invoke", ({ tokens }) => counted(tokens.onInvoke)],
  ["On demand", ({ tokens }) => counted(tokens.onDemand)],
  ["Uses", ({ useCount }) => counted(useCount)],
  ["Last use", (skill, now) => [skill.lastUsedAt ? Date.parse(skill.lastUsedAt) : 0, (0, import_chunk_BXZKPLEQ.lastUse)(skill, now)]]
];
var TABLE_SCRIPT = `
const table = document.querySelector('#skills table');
const [words, only] = ['words', 'only'].map((id) => document.getElementById(id));
const rows = table ? [...table.tBodies[0].rows] : [];

function filter() {
  const wanted = words.value.toLowerCase().split(/\\s+/);
  for (const row of rows) {
    const text = [...row.cells].slice(0, 3).map((cell) => cell.textContent).join(' ').toLowerCase();
    row.hidden = !row.dataset.is.split(' ').includes(only.value) || !wanted.every((word) => text.includes(word));
  }
  document.getElementById('shown').textContent = rows.filter((row) => !row.hidden).length + ' of ' + rows.length;
}

function sortBy(heading) {
  const isFigure = heading.classList.contains('figure');
  const order = heading.getAttribute('aria-sort');
  const descends = order ? order === 'ascending' : isFigure;
  const compare = (a, b) => (isFigure ? a.dataset.value - b.dataset.value : a.textContent.localeCompare(b.textContent));
  rows.sort((a, b) => (descends ? -1 : 1) * compare(a.cells[heading.cellIndex], b.cells[heading.cellIndex]));
  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', descends ? 'descending' : 'ascending');
  table.tBodies[0].append(...rows);
}

if (table) {
  document.querySelector('.filters').hidden = false;
  for (const control of [words, only]) control.addEventListener('input', filter);
  for (const heading of table.tHead.rows[0].cells) heading.addEventListener('click', () => sortBy(heading));
  filter();
}
`;
function rowOf(skill, from, now) {
  const { id, status, lostDescription, useCount } = skill;
  const figures = FIGURES.map(([, cellOf]) => cellOf(skill, now));
  return html`<tr data-is="any ${useCount > 0 ? "used" : "unused"}${lostDescription && " lost"}">
    <th scope="row">${id}</th><td>${from}</td>
    <td class="status${lostDescription && " warn"}">${lostDescription ? "description lost" : status}</td>
    ${figures.map(([value, text]) => html`<td class="figure" data-value="${value}">${text}</td>`)}</tr>`;
}
function skillTable(audit, now) {
  const { skills } = audit;
  const nameOf = (0, import_chunk_BXZKPLEQ.pluginNamer)(audit);
  if (skills.length === 0) return html`<p class="note">No skills load here.</p>`;
  const button = (heading) => html`<button type="button">${heading}</button>`;
  return html`<div class="filters" hidden>
      <label>Filter <input id="words" type="search" placeholder="Name, plugin or status"></label>
      <label>Show <select id="only">
        <option value="any">All</option><option value="lost">Description lost</option>
        <option value="unused">Never used</option><option value="used">Used</option>
      </select></label>
      <output id="shown"></output>
    </div>
    <div class="scroll" tabindex="0" role="region" aria-label="${(0, import_chunk_S2DFL2IU.count)(skills.length, "skill")}"><table>
      <thead><tr>
        ${["Skill", "From", "Status"].map((heading) => html`<th scope="col">${button(heading)}</th>`)}
        ${FIGURES.map(([heading], index) => html`<th scope="col" class="figure"${index === 0 && html` aria-sort="descending"`}>${button(heading)}</th>`)}
      </tr></thead>
      <tbody>${skills.map((skill) => rowOf(skill, nameOf(skill.plugin ?? skill.source), now))}</tbody>
    </table></div>`;
}
var GENERATOR = '<meta name="generator" content="upskill report 1">';
var MAX_NAMES = 10;
function isReportPage(text) {
  return /^<!doctype html>\n<html lang="en">\n<head>\n(<meta [^>]*>\n)*<meta name="generator" content="upskill report /.test(
    text
  );
}
function contentPolicy() {
  const hash = (0, import_chunk_S2DFL2IU.createHash)("sha256").update(TABLE_SCRIPT).digest("base64");
  return `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
}
function notes(lines, view) {
  return lines.map((line) => html`<p class="note">${(0, import_chunk_S2DFL2IU.prose)(line, view)}</p>`);
}
function tiles({ totals, skills, listing, findings }) {
  const figures = [
    ["Tokens a session, estimated", totals.always],
    ["Skills", skills.length],
    ["Descriptions lost", listing.lostDescriptions],
    ["Findings", findings.length]
  ];
  return html`<dl class="tiles">${figures.map(([label, amount]) => html`<div><dt>${label}</dt><dd>${(0, import_chunk_S2DFL2IU.number2)(amount)}</dd></div>`)}</dl>`;
}
function costs(audit, view) {
  const nameOf = (0, import_chunk_BXZKPLEQ.pluginNamer)(audit);
  const barsOf = (rows) => rows.map(({ id, tokens }) => ({ label: nameOf(id), amount: tokens.always }));
  const parts = (0, import_chunk_BXZKPLEQ.sessionParts)(audit).map(({ label, isFile, always }) => ({
    label: isFile ? (0, import_chunk_BXZKPLEQ.shortPath)(label, view) : label,
    amount: always
  }));
  const hooks = (audit.observed?.hooks ?? []).map((hook) => ({ label: (0, import_chunk_BXZKPLEQ.hookOwner)(hook, audit), amount: hook.tokens }));
  const unmeasured = (0, import_chunk_BXZKPLEQ.unmeasuredWords)(audit, MAX_NAMES);
  return html`<p class="note">Estimated tokens in every session. A plugin's count includes its agents.</p>
    <div class="columns">
      <div><h3>By kind</h3>${barChart(parts)}
        ${hooks.length > 0 && html`<h3>By SessionStart hook</h3>${barChart(hooks)}`}
        ${unmeasured.length > 0 && html`<h3>Not measured</h3>${notes(unmeasured, view)}`}</div>
      ${audit.plugins.length > 0 && html`<div><h3>By plugin</h3>${barChart(barsOf(audit.plugins))}</div>`}
      <div><h3>By skill</h3>${barChart(barsOf(audit.skills))}</div>
    </div>`;
}
function sectionsOf(audit, view) {
  const { actions, observed, problems, skills } = audit;
  const observation = observed ? notes((0, import_chunk_BXZKPLEQ.observedWords)(observed, view.now, MAX_NAMES), view) : [];
  const faults = problems.map(({ message, fix }) => html`<p>${(0, import_chunk_S2DFL2IU.prose)(`${message} ${fix}`, view)}</p>`);
  const legend = "Estimated tokens. Always: in every session. On invoke: the body. On demand: reference files.";
  return [
    {
      id: "budget",
      title: "Listing budget",
      content: html`<p>${(0, import_chunk_BXZKPLEQ.budgetWords)(audit)}</p>${audit.listing.wanted > 0 && budgetBar(audit)}${observation}`
    },
    { id: "cost", title: "Cost", content: costs(audit, view) },
    { id: "use", title: "Cost against use", content: skills.length > 0 && costAgainstUse(audit) },
    { id: "findings", title: "Findings", content: findingList(audit, view) },
    { id: "actions", title: "What to do", content: actions.length > 0 && actionList(actions) },
    { id: "problems", title: "Problems", content: problems.length > 0 && html`${faults}` },
    { id: "skills", title: "All skills", content: html`${notes([legend], view)}${skillTable(audit, view.now)}` }
  ].filter(({ content }) => content);
}
function renderReportPage(audit, view) {
  const sections = sectionsOf(audit, view);
  const project = (0, import_chunk_BXZKPLEQ.shortPath)(view.cwd, { ...view, cwd: view.home });
  const made = `${new Date(view.now).toISOString().slice(0, 16).replace("T", " ")} UTC`;
  return html(_a || (_a = __template(['<!doctype html>\n    <html lang="en">\n    <head>\n    <meta charset="utf-8">\n    ', '\n    <meta http-equiv="Content-Security-Policy" content="', '">\n    <meta name="viewport" content="width=device-width, initial-scale=1">\n    <title>Skill audit: ', "</title>\n    <style>", '</style>\n    </head>\n    <body>\n    <header>\n      <div class="title"><h1>Skill audit</h1><b class="badge ', '">', "</b></div>\n      <p>", '</p>\n      <nav aria-label="Sections">', "</nav>\n    </header>\n    <main>\n      ", "\n      ", '\n    </main>\n    <footer><p class="note">Made by upskill for ', " on ", ", from its model of Claude Code ", ".\n      For the quality and safety of each skill, run <code>upskill doctor</code>.</p></footer>\n    <script>", "<\/script>\n    </body>\n    </html>\n  "])), new Markup(GENERATOR), contentPolicy(), import_chunk_BXZKPLEQ.HEALTH_WORDS[audit.health], new Markup(STYLES), audit.health, import_chunk_BXZKPLEQ.HEALTH_WORDS[audit.health], (0, import_chunk_BXZKPLEQ.healthReason)(audit), sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`), tiles(audit), sections.map(({ id, title, content }) => html`<section id="${id}"><h2>${title}</h2>${content}</section>`), project, made, audit.claudeCode, new Markup(TABLE_SCRIPT)).source;
}
var MAX_PAGE_BYTES = 64 * 1024 * 1024;
function checkedTarget(given, { cwd, home }) {
  const file = import_node_path.default.resolve(cwd, (0, import_chunk_EMXUAEY6.expandHome)(given, home));
  const found = (0, import_chunk_EMXUAEY6.inspect)(file);
  const refuse = (fault) => new import_chunk_EMXUAEY6.InputError("bad-output", `${fault}. Give --output a file's path.`);
  if (found.ok && !found.value.isFile()) throw refuse(`${file} is not a file`);
  if (!found.ok && found.code !== "missing") throw refuse(`${file} ${found.detail}`);
  const folder = /[\\/]$/.test(given) ? file : import_node_path.default.dirname(file);
  if (!(0, import_chunk_EMXUAEY6.isFolder)(folder)) throw refuse(`${folder} is not a folder`);
  return file;
}
function mayWrite(file, options, context) {
  const isForeign = (0, import_chunk_EMXUAEY6.inspect)(file).ok && !isReportPage((0, import_chunk_EMXUAEY6.readText)(file, MAX_PAGE_BYTES) ?? "");
  if (isForeign) context.stderr.write(`upskill: ${(0, import_chunk_S2DFL2IU.printable)(file)} exists, and is not a report of upskill's.
`);
  return (0, import_chunk_BBPCULOD.isApproved)(isForeign ? "Replace it?" : `Write ${(0, import_chunk_S2DFL2IU.printable)(file)}?`, options, context, { path: file });
}
async function report(options, context) {
  if (options.output === "-" && options.json)
    throw new import_chunk_EMXUAEY6.InputError("usage", "--output - and --json both need stdout. For the data, run: upskill audit --json");
  const file = options.output === "-" ? void 0 : checkedTarget(options.output, context);
  const audit = await (0, import_chunk_DIE2XXQC.runAudit)(options, context);
  const page = renderReportPage(audit, (0, import_chunk_BXZKPLEQ.viewFor)(context));
  if (file === void 0) {
    context.stdout.write(page);
    return;
  }
  const written = await mayWrite(file, options, context);
  if (written) (0, import_chunk_RCKGSLN3.writeAtomically)(file, page);
  const outcome = written ? "Wrote" : options.dryRun ? "Would write" : "Did not write";
  context.stdout.write(
    options.json ? (0, import_chunk_S2DFL2IU.jsonDocument)({ path: file, written, health: audit.health }) : `${outcome} ${(0, import_chunk_S2DFL2IU.printable)(file)}
Health: ${import_chunk_BXZKPLEQ.HEALTH_WORDS[audit.health]}.${written ? " Open the page in a browser." : ""}
`
  );
}
