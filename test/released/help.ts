// Reads a version's commands, arguments and flags from its `--help` pages.
import type { Place } from '../support/scenario.js';
import type { Upskill } from './releases.js';

/** Pages by command, as `upskill publish bump`. */
export type HelpPages = Record<string, string>;

/** The rows under a heading, with their wrapping undone. */
function rowsOf(page: string, heading: string): { term: string; text: string }[] {
  const section = page.split(`\n${heading}:\n`)[1]?.split('\n\n')[0];
  return (section?.split(/\n(?= {2}\S)/) ?? []).map((row) => {
    const [term = '', ...text] = row.trim().split(/\s{2,}/);
    return { term, text: text.join(' ') };
  });
}

export function subcommandsIn(page: string): string[] {
  return rowsOf(page, 'Commands')
    .map(({ term }) => term.split(/[ |]/)[0])
    .filter((name) => name !== 'help');
}

export async function helpPages(upskill: Upskill, place: Place, words: string[] = []): Promise<HelpPages> {
  const { stdout } = await upskill(place, [...words, '--help']);
  const pages = { [['upskill', ...words].join(' ')]: stdout };
  for (const name of subcommandsIn(stdout)) Object.assign(pages, await helpPages(upskill, place, [...words, name]));
  return pages;
}

/** Commander lists the choices of one value. For several, the description lists them after a colon. */
function choicesIn(text: string): string[] {
  const quoted = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(text)?.[1];
  const listed = /: ([\w-]+(?:, [\w-]+)+)$/.exec(text)?.[1];
  return (quoted ?? listed)?.match(/[\w-]+/g) ?? [];
}

/** What may be typed for `<one>`, `[optional]` or `[several...]`. Its name is free to change. */
function usesOf(placeholder = '', text = ''): string[] {
  return [
    ...(placeholder ? ['takes a value'] : []),
    ...(placeholder.startsWith('<') ? [] : ['needs no value']),
    ...(placeholder.includes('...') ? ['takes several values'] : []),
    ...(text.includes('(repeatable)') ? ['is repeatable'] : []),
    ...choicesIn(text).map((choice) => `accepts ${choice}`),
  ];
}

function promisesOfPage(page: string): string[] {
  const usage = page.split('\n')[0].match(/[<[][^>\]]+[>\]]/g) ?? [];
  const placeholders = usage.filter((word) => !['[options]', '[command]'].includes(word));
  const described = rowsOf(page, 'Arguments');
  const ofArguments = placeholders.flatMap((placeholder, index) =>
    usesOf(placeholder, described[index]?.text).map((use) => `argument ${index + 1} ${use}`),
  );
  const ofFlags = rowsOf(page, 'Options').flatMap(({ term, text }) => {
    const [names, placeholder] = term.split(/ (?=[<[])/);
    const [flag, short] = names.split(', ').reverse();
    return [...usesOf(placeholder, text), ...(short ? [`is also ${short}`] : [])].map((use) => `${flag} ${use}`);
  });
  const required = placeholders.filter((word) => word.startsWith('<')).length;
  return ['exists', ...(required === 0 ? ['needs no argument'] : []), ...ofArguments, ...ofFlags];
}

/** One sentence for each thing that a script may rely on, as "upskill fix: --yes is also -y". */
export function promisesIn(pages: HelpPages): string[] {
  return Object.entries(pages).flatMap(([command, page]) => promisesOfPage(page).map((one) => `${command}: ${one}`));
}
