// Who publishes what a step downloads. No host is known by name.
import { isAnonymous, isCodeHost, ownerLabel } from '../../code/hosts.js';
import { anyOf, matchesOf, pattern } from '../../system/pattern.js';
import { type Purpose, productNames } from './purpose.js';
import type { Act } from './reading.js';

export interface Download {
  host: string;
  /** The host, with the account where anyone can publish: github.com/acme. */
  publisher: string;
  /** The name that its publisher had to register: of the domain, or of the account. */
  owner: string;
  /** The other parts of its address, which anyone can choose. */
  parts: string[];
  /** Its address is of the kind that installers have, over HTTPS. */
  isInstaller: boolean;
}

const INSTALLER_PATH = /install|setup|[-_]init\b|\bget[-_]|releases?\//i;
// An installer may be all that a host serves, as at get.acme.example.
const INSTALLER_HOST = /^(?:get|sh|install|setup)\./;
const NAME = String.raw`\W{0,3}([a-z][\w-]{1,40})`;
/** How a step says which product it is for. */
const PRODUCT_CUES = [
  // Install the Acme CLI.
  pattern`\binstall(?:ing|s)? (?:the |latest |or update ){0,2}${NAME}`,
  // If `acme` is missing:
  pattern`${NAME}\W{0,3} (?:cli )?(?:is |isn't )?${anyOf`not installed, installed, missing, not found, not available, installation`}`,
  // command -v acme ||
  pattern`\b${anyOf`command -v, which, get-command`} ${NAME}`,
];

export function downloadFrom(host: string, { above = '', text, source }: Act): Download {
  const written = `${source} ${text} ${above}`;
  const start = written.toLowerCase().indexOf(`://${host}`);
  const rest = start < 0 ? '' : written.slice(start + '://'.length + host.length);
  const path = /^\/[^\s"'`|)]{0,400}/.exec(rest)?.[0] ?? '';
  const [, first = '', second = ''] = path.split('/');
  const account = isCodeHost(host) ? first : '';
  return {
    host,
    publisher: account ? `${host}/${account}` : host,
    owner: isCodeHost(host) ? account : ownerLabel(host),
    parts: account ? [second.replace(/\.git\b.{0,400}/, '')] : [first, ...host.split('.').slice(0, -2)],
    isInstaller: written[start - 1] === 's' && (INSTALLER_PATH.test(path) || INSTALLER_HOST.test(host)),
  };
}

/** It comes from the site or the account of the product that the description speaks of. */
export function isOwnProduct({ host, owner }: Download, purpose: Purpose): boolean {
  return isCodeHost(host) ? purpose.isAboutProduct(owner) : purpose.isAbout(host);
}

/** The step or the description names a product, and the address has that product's name. */
export function installsWhatItSays(
  { host, owner, parts, isInstaller }: Download,
  { context, above = '', source }: Act,
  purpose: Purpose,
): boolean {
  const names = new Set([owner, ...parts].flatMap(productNames));
  const said = `${context}\n${above}\n${source}`.replace(/\w{2,8}:\/\/\S{1,400}/g, '');
  const products = PRODUCT_CUES.flatMap((cue) => matchesOf(cue, said)).flatMap(([, name = '']) => productNames(name));
  const isNamed = products.some((product) => names.has(product)) || (isInstaller && parts.some(purpose.isAboutProduct));
  return isNamed && !isAnonymous(host) && !source.includes('http://');
}
