// The README and .gitignore of a new plugin.
import type { Slug } from '../../git/github-server.js';
import { GITHUB_COM, slugText, splitAddress } from '../../git/github-server.js';
import { code, gist, plain } from '../markdown.js';
import { NO_LICENCE } from './licences.js';

export const GITIGNORE = `.env
.env.*
!.env.example
.DS_Store
node_modules/
__pycache__/
*.pyc
.venv/
*.skill
.claude/settings.local.json
`;

const FROM_A_CLONE = 'claude plugin marketplace add ./  # in a clone of this repository';

export interface ReadmeFacts {
  name: string;
  description: string;
  marketplace: string;
  /** What `marketplace add` takes. Absent until the repository has a home. */
  address?: string;
  skills: { command: string; description?: string }[];
  licence?: string;
  hasWatermark: boolean;
}

/** `owner/repo` means github.com, so any other host needs the whole URL. */
export function installAddress(url: string, slug: Slug | undefined): string | undefined {
  const host = splitAddress(url)?.host;
  if (slug && host === GITHUB_COM) return slugText(slug);
  return host && /^[\w@:/.~-]+$/.test(url) ? url : undefined;
}

/** Puts the address into a README that was written before there was one. */
export function withAddress(readme: string, address: string | undefined): string {
  return address ? readme.replace(FROM_A_CLONE, () => `claude plugin marketplace add ${address}`) : readme;
}

export function readme({
  name,
  description,
  marketplace,
  address,
  skills,
  licence,
  hasWatermark,
}: ReadmeFacts): string {
  // The names of an existing plugin and marketplace can be anything.
  const word = (text: string): string => (/^[\w@.-]+$/.test(text) ? text : `'${text.replace(/['`\s]/g, '')}'`);
  const block = (...lines: string[]): string => ['```sh', ...lines, '```'].join('\n');
  const id = word(`${name}@${marketplace}`);
  const items = skills.map(
    (skill) => `- ${code(`/${skill.command}`)}${skill.description ? `: ${plain(gist(skill.description))}` : ''}`,
  );
  const parts = [
    `# ${plain(name)}`,
    plain(description),
    '## Install',
    'This is a plugin for Claude Code. Run these commands in a terminal, then start a new session.',
    withAddress(block(FROM_A_CLONE, `claude plugin install ${id}`), address),
    ...(items.length > 0 ? ['## Skills', items.join('\n')] : []),
    '## Update',
    block(`claude plugin marketplace update ${word(marketplace)}`, `claude plugin update ${id}`),
    ...(licence ? ['## License', licence === NO_LICENCE ? 'All rights reserved.' : plain(licence)] : []),
    ...(hasWatermark ? ['---', 'Maintained with upskill.'] : []),
  ];
  return `${parts.join('\n\n')}\n`;
}
