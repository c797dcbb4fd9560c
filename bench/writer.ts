// Made-up text with the structure of published skills: headings, steps, tables, commands and code.
import type { Dice } from './dice.js';

const words = (text: string): string[] => text.split(/,\s+/);

const VERBS = words(`review, check, build, migrate, summarize, validate, profile, convert, compare, document, test,
  deploy, extract, monitor, schedule, format, analyze, draft, index, merge, estimate, export, import, translate, debug,
  refactor, configure, classify, render, measure, archive, search, plan, label, optimize, inspect, publish, sort`);
const THINGS = words(`schema, invoice, release, query, dashboard, contract, pipeline, dataset, endpoint, component,
  migration, report, ticket, cluster, notebook, campaign, transcript, budget, roadmap, container, certificate, diagram,
  spreadsheet, webhook, workflow, benchmark, changelog, manuscript, survey, forecast, playlist, shader, firmware, queue,
  ledger, sequence, molecule, catalogue, route, session, template, policy, incident, interview, lesson, layout, backup,
  dependency, permission, metric, alert, branch, package, model, prompt, image, subtitle, calendar, order, shipment`);
const QUALITIES = words(`current, failing, large, nested, public, stale, weekly, remote, draft, shared, slow, legacy,
  optional, signed, regional, incremental, missing, final, raw, internal, duplicate, pending, typed, cached`);
const CONDITIONS = words(`before you change anything, when the input is incomplete, if the first attempt fails,
  so that the result can be repeated, unless the user says otherwise, once the tests pass, in the order given,
  and note what changed, with the smallest possible edit, because later steps depend on it, as the last step`);
const HEADINGS = words(`Overview, When to use, Workflow, Quick start, Examples, Configuration, Common patterns, Output,
  Troubleshooting, Checklist, Limits, API reference, Advanced use, Inputs, Verification`);
const HABITS = words(`Always run the tests before you commit, Never push to the main branch, Keep answers short,
  Ask the user before you delete a file, Do not guess a missing value, Prefer small functions, Use pnpm for packages`);
const COMMANDS = words(`git status --short, git diff --stat, npm run test, python3 -m pytest -q, docker compose up -d,
  pip install -r requirements.txt, kubectl get pods, rm -rf build, curl -s https://api.example.com/v1/status, make all`);
const SYLLABLES = words('ka, lo, mi, ren, tor, vi, zu, pel, dra, no, fi, quo, bex, sa, lum, or, tek, wy, han, ju');

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Writes about one made-up product, in a vocabulary of its own, as each real skill has one. */
export class Writer {
  readonly name: string;
  readonly #dice: Dice;
  readonly #product: string;
  readonly #verbs: string[];
  readonly #things: string[];
  readonly #dash: string;

  constructor(dice: Dice) {
    const coined = (): string => dice.several(2, 4, () => dice.pick(SYLLABLES)).join('');
    this.#dice = dice;
    this.#product = coined();
    this.#verbs = dice.several(4, 10, () => dice.pick(VERBS));
    this.#things = [...dice.several(4, 10, () => dice.pick(THINGS)), ...dice.several(1, 4, coined)];
    // Seven in ten real skills have a character outside ASCII, which makes their text slower to handle.
    this.#dash = dice.chance(0.71) ? '—' : '-';
    this.name = `${this.#product}-${this.#things[0]}-${this.#verbs[0]}`;
  }

  #thing = (): string => this.#dice.pick(this.#things);
  #verb = (): string => this.#dice.pick(this.#verbs);
  #task = (): string => `${this.#verb()} the ${this.#dice.pick(QUALITIES)} ${this.#thing()}`;
  #identifier = (): string => `${this.#verb()}_${this.#thing()}`;

  #sentence = (): string => {
    const dice = this.#dice;
    if (dice.chance(0.01)) return `${dice.pick(HABITS)}.`;
    return dice.pick([
      () => `${capitalized(this.#task())} ${dice.pick(CONDITIONS)}.`,
      () => `Each ${this.#thing()} in ${capitalized(this.#product)} has a ${dice.pick(QUALITIES)} ${this.#thing()}.`,
      () => `Call \`${this.#identifier()}()\` to ${this.#task()} (at most ${dice.between(2, 500)} at a time).`,
      () => `**${capitalized(this.#thing())}** ${this.#dash} ${this.#task()}, then ${this.#task()}.`,
    ])();
  };

  #function = (): string =>
    [
      `def ${this.#identifier()}(source, limit=${this.#dice.between(1, 99)}):`,
      `    """${capitalized(this.#task())}."""`,
      ...this.#dice.several(
        1,
        6,
        () => `    ${this.#thing()} = source.${this.#identifier()}("${this.#thing()}", limit)`,
      ),
      `    return {"${this.#thing()}": json.dumps(source), "ok": True}\n`,
    ].join('\n');

  #command = (): string =>
    this.#dice.chance(0.3)
      ? this.#dice.pick(COMMANDS)
      : `${this.#product} ${this.#verb()} --${this.#thing()} ./${this.#thing()}.json`;

  #block = (): string => {
    const lines = (min: number, max: number, make: (index: number) => string): string =>
      this.#dice.several(min, max, make).join('\n');
    const row = (): string => `| \`${this.#identifier()}\` | ${this.#dice.between(0, 64)} | ${this.#task()} |`;
    const paragraph = (): string => this.#dice.several(1, 4, this.#sentence).join(' ');
    const bullets = (): string => lines(3, 7, () => `- ${capitalized(this.#task())}`);
    return this.#dice.pick([
      paragraph,
      paragraph,
      bullets,
      bullets,
      () => lines(3, 6, (index) => `${index + 1}. ${this.#sentence()}`),
      () => `| Option | Default | Purpose |\n|---|---|---|\n${lines(2, 5, row)}`,
      () => `\`\`\`bash\n${lines(1, 5, this.#command)}\n\`\`\``,
      () => `\`\`\`python\n${lines(1, 2, this.#function)}\`\`\``,
    ])();
  };

  #section = (): string => {
    const heading = this.#dice.chance(0.4) ? `## ${this.#dice.pick(HEADINGS)}` : `### ${capitalized(this.#task())}`;
    return `${heading}\n\n${this.#dice.several(1, 2, this.#block).join('\n\n')}\n`;
  };

  #filled(start: string, length: number, separator: string, more: () => string): string {
    let text = start;
    while (text.length < length) text += separator + more();
    return text;
  }

  description(length: number): string {
    const purpose = `${capitalized(this.#task())} in ${capitalized(this.#product)}.`;
    const opening = this.#dice.chance(0.7) ? 'Use when the user asks to' : 'It can also';
    return `${this.#filled(`${purpose} ${opening} ${this.#task()}`, length - 15, ', or ', this.#task)}.`;
  }

  document(length: number): string {
    return this.#filled(`# ${capitalized(this.name.replaceAll('-', ' '))}\n`, length - 200, '\n', this.#section);
  }

  python(length: number): string {
    return this.#filled('#!/usr/bin/env python3\nimport json\n', length, '\n', this.#function);
  }

  shell(length: number): string {
    return this.#filled('#!/bin/sh\nset -eu', length, '\n', this.#command);
  }

  data(length: number): string {
    const record = (): string => JSON.stringify({ id: this.#dice.between(1, 1e6), note: this.#task() });
    return `${this.#filled(`[${record()}`, length, ',\n', record)}]\n`;
  }
}
