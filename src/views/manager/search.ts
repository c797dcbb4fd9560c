import type { Problem } from '../../claude/status.js';
import type { Listed } from '../../manager/search.js';
import { count, excerpt, nameSome } from '../../system/text.js';
import { page, say, wrap } from '../layout.js';
import { printable, type Screen } from '../terminal.js';
import { shortVersion } from './words.js';

const MOST_SHOWN = 10;
const MAX_DESCRIPTION_LENGTH = 240;

export interface SearchView {
  plugins: Listed[];
  marketplaces: string[];
  problems: Problem[];
  showsAll: boolean;
}

function listedLines({ id, version, description, installed, skills, vet, install }: Listed, screen: Screen): string[] {
  const { bold, cyan, dim, green } = screen.colors;
  const title = [bold(printable(id)), version && shortVersion(version), installed && green('(installed)')];
  // Commands are not wrapped, so that they can be copied.
  const command = (label: string, text: string): string => `  ${dim(label)} ${cyan(printable(text))}`;
  return [
    ...wrap(title.filter(Boolean).join(' '), screen),
    ...(description
      ? wrap(printable(excerpt(description.replace(/\s+/g, ' '), MAX_DESCRIPTION_LENGTH)), screen, '  ')
      : []),
    ...(skills.length > 0 ? wrap(printable(nameSome(skills, 5)), screen, `  ${dim('Skills: ')} `) : []),
    command('Vet:    ', vet),
    ...(installed ? [] : [command('Install:', install)]),
  ];
}

export function renderSearch({ plugins, marketplaces, problems, showsAll }: SearchView, screen: Screen): string {
  const shown = showsAll ? plugins : plugins.slice(0, MOST_SHOWN);
  const rest = shown.length < plugins.length ? ` These are the best ${shown.length}; --all shows the rest.` : '';
  const found = plugins.length === 0 ? 'No plugin has all of those words' : `Found ${count(plugins.length, 'plugin')}`;
  const summary =
    marketplaces.length === 0
      ? 'You have no marketplace to search. To add one: claude plugin marketplace add <owner/repo>'
      : `${found} in ${count(marketplaces.length, 'marketplace')}, as Claude Code last fetched ${marketplaces.length === 1 ? 'it' : 'them'}.${rest}`;
  return page(
    ...shown.map((plugin) => listedLines(plugin, screen)),
    say(summary, screen),
    problems.flatMap(({ message, fix }) => say(`${message} ${fix}`, screen)),
  );
}
