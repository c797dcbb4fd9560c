import { createHash } from 'node:crypto';
import type { Audit } from '../../../auditor/audit.js';
import { prose } from '../../terminal.js';
import { number } from '../../words.js';
import { shortPath, type View } from '../parts.js';
import {
  budgetWords,
  HEALTH_WORDS,
  healthReason,
  hookOwner,
  observedWords,
  pluginNamer,
  sessionParts,
  unmeasuredWords,
} from '../words.js';
import { type Bar, barChart, budgetBar, costAgainstUse } from './charts.js';
import { actionList, findingList } from './findings.js';
import { html, Markup } from './markup.js';
import { STYLES } from './styles.js';
import { skillTable, TABLE_SCRIPT } from './table.js';

const GENERATOR = '<meta name="generator" content="upskill report 1">';
const MAX_NAMES = 10;

interface Section {
  id: string;
  title: string;
  content: Markup | false;
}

export function isReportPage(text: string): boolean {
  return /^<!doctype html>\n<html lang="en">\n<head>\n(<meta [^>]*>\n)*<meta name="generator" content="upskill report /.test(
    text,
  );
}

/** Nothing loads from anywhere, and no script runs but the table's. */
function contentPolicy(): string {
  const hash = createHash('sha256').update(TABLE_SCRIPT).digest('base64');
  return `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
}

function notes(lines: string[], view: View): Markup[] {
  return lines.map((line) => html`<p class="note">${prose(line, view)}</p>`);
}

function tiles({ totals, skills, listing, findings }: Audit): Markup {
  const figures = [
    ['Tokens a session, estimated', totals.always],
    ['Skills', skills.length],
    ['Descriptions lost', listing.lostDescriptions],
    ['Findings', findings.length],
  ] as const;
  return html`<dl class="tiles">${figures.map(([label, amount]) => html`<div><dt>${label}</dt><dd>${number(amount)}</dd></div>`)}</dl>`;
}

function costs(audit: Audit, view: View): Markup {
  const nameOf = pluginNamer(audit);
  const barsOf = (rows: Audit['plugins' | 'skills']): Bar[] =>
    rows.map(({ id, tokens }) => ({ label: nameOf(id), amount: tokens.always }));
  const parts = sessionParts(audit).map(({ label, isFile, always }) => ({
    label: isFile ? shortPath(label, view) : label,
    amount: always,
  }));
  const hooks = (audit.observed?.hooks ?? []).map((hook) => ({ label: hookOwner(hook, audit), amount: hook.tokens }));
  const unmeasured = unmeasuredWords(audit, MAX_NAMES);
  return html`<p class="note">Estimated tokens in every session. A plugin's count includes its agents.</p>
    <div class="columns">
      <div><h3>By kind</h3>${barChart(parts)}
        ${hooks.length > 0 && html`<h3>By SessionStart hook</h3>${barChart(hooks)}`}
        ${unmeasured.length > 0 && html`<h3>Not measured</h3>${notes(unmeasured, view)}`}</div>
      ${audit.plugins.length > 0 && html`<div><h3>By plugin</h3>${barChart(barsOf(audit.plugins))}</div>`}
      <div><h3>By skill</h3>${barChart(barsOf(audit.skills))}</div>
    </div>`;
}

function sectionsOf(audit: Audit, view: View): Section[] {
  const { actions, observed, problems, skills } = audit;
  const observation = observed ? notes(observedWords(observed, view.now, MAX_NAMES), view) : [];
  const faults = problems.map(({ message, fix }) => html`<p>${prose(`${message} ${fix}`, view)}</p>`);
  const legend = 'Estimated tokens. Always: in every session. On invoke: the body. On demand: reference files.';
  return [
    {
      id: 'budget',
      title: 'Listing budget',
      content: html`<p>${budgetWords(audit)}</p>${audit.listing.wanted > 0 && budgetBar(audit)}${observation}`,
    },
    { id: 'cost', title: 'Cost', content: costs(audit, view) },
    { id: 'use', title: 'Cost against use', content: skills.length > 0 && costAgainstUse(audit) },
    { id: 'findings', title: 'Findings', content: findingList(audit, view) },
    { id: 'actions', title: 'What to do', content: actions.length > 0 && actionList(actions) },
    { id: 'problems', title: 'Problems', content: problems.length > 0 && html`${faults}` },
    { id: 'skills', title: 'All skills', content: html`${notes([legend], view)}${skillTable(audit, view.now)}` },
  ].filter(({ content }) => content);
}

/** One file that needs nothing else. */
export function renderReportPage(audit: Audit, view: View): string {
  const sections = sectionsOf(audit, view);
  const project = shortPath(view.cwd, { ...view, cwd: view.home });
  const made = `${new Date(view.now).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    ${new Markup(GENERATOR)}
    <meta http-equiv="Content-Security-Policy" content="${contentPolicy()}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Skill audit: ${HEALTH_WORDS[audit.health]}</title>
    <style>${new Markup(STYLES)}</style>
    </head>
    <body>
    <header>
      <div class="title"><h1>Skill audit</h1><b class="badge ${audit.health}">${HEALTH_WORDS[audit.health]}</b></div>
      <p>${healthReason(audit)}</p>
      <nav aria-label="Sections">${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
    </header>
    <main>
      ${tiles(audit)}
      ${sections.map(({ id, title, content }) => html`<section id="${id}"><h2>${title}</h2>${content}</section>`)}
    </main>
    <footer><p class="note">Made by upskill for ${project} on ${made}, from its model of Claude Code ${audit.claudeCode}.
      For the quality and safety of each skill, run <code>upskill doctor</code>.</p></footer>
    <script>${new Markup(TABLE_SCRIPT)}</script>
    </body>
    </html>
  `.source;
}
