import type { Audit } from '../../../auditor/audit.js';
import type { SkillCost } from '../../../auditor/cost/inventory.js';
import { count } from '../../../system/text.js';
import { number } from '../../words.js';
import { lastUse, percent, pluginNamer } from '../words.js';
import { html, type Markup } from './markup.js';

type Figure = [heading: string, cellOf: (skill: SkillCost, now: number) => [sortsAs: number, text: string]];

const counted = (amount: number): [number, string] => [amount, number(amount)];

const FIGURES: Figure[] = [
  ['Always', ({ tokens }) => counted(tokens.always)],
  ['Share', ({ share }) => [share, percent(share)]],
  ['On invoke', ({ tokens }) => counted(tokens.onInvoke)],
  ['On demand', ({ tokens }) => counted(tokens.onDemand)],
  ['Uses', ({ useCount }) => counted(useCount)],
  ['Last use', (skill, now) => [skill.lastUsedAt ? Date.parse(skill.lastUsedAt) : 0, lastUse(skill, now)]],
];

/** Sorts and filters the rows. Without it the page still shows them all. */
export const TABLE_SCRIPT = `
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

function rowOf(skill: SkillCost, from: string, now: number): Markup {
  const { id, status, lostDescription, useCount } = skill;
  const figures = FIGURES.map(([, cellOf]) => cellOf(skill, now));
  return html`<tr data-is="any ${useCount > 0 ? 'used' : 'unused'}${lostDescription && ' lost'}">
    <th scope="row">${id}</th><td>${from}</td>
    <td class="status${lostDescription && ' warn'}">${lostDescription ? 'description lost' : status}</td>
    ${figures.map(([value, text]) => html`<td class="figure" data-value="${value}">${text}</td>`)}</tr>`;
}

export function skillTable(audit: Audit, now: number): Markup {
  const { skills } = audit;
  const nameOf = pluginNamer(audit);
  if (skills.length === 0) return html`<p class="note">No skills load here.</p>`;
  const button = (heading: string): Markup => html`<button type="button">${heading}</button>`;
  return html`<div class="filters" hidden>
      <label>Filter <input id="words" type="search" placeholder="Name, plugin or status"></label>
      <label>Show <select id="only">
        <option value="any">All</option><option value="lost">Description lost</option>
        <option value="unused">Never used</option><option value="used">Used</option>
      </select></label>
      <output id="shown"></output>
    </div>
    <div class="scroll" tabindex="0" role="region" aria-label="${count(skills.length, 'skill')}"><table>
      <thead><tr>
        ${['Skill', 'From', 'Status'].map((heading) => html`<th scope="col">${button(heading)}</th>`)}
        ${FIGURES.map(([heading], index) => html`<th scope="col" class="figure"${index === 0 && html` aria-sort="descending"`}>${button(heading)}</th>`)}
      </tr></thead>
      <tbody>${skills.map((skill) => rowOf(skill, nameOf(skill.plugin ?? skill.source), now))}</tbody>
    </table></div>`;
}
