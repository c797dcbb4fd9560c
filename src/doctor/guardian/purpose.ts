// What a skill says it is for: its name and description. Power is judged against this, and never against its body.
import { isAnonymous, ownerLabel } from '../../code/hosts.js';
import { fragment, wordSet } from '../../system/pattern.js';

export interface Purpose {
  /** It has a description in which topics can be found, so a step can be foreign to it. */
  isStated: boolean;
  /** Whether its name or description has the topic. */
  covers(topic: RegExp): boolean;
  /** Whether its name or description has the owner of a host, as "acme" is in api.acme.example. */
  names(host: string): boolean;
  /** Whether that owner is a product that the description speaks of. A skill's name alone proves nothing. */
  isAbout(host: string): boolean;
  isAboutProduct(name: string): boolean;
}

const MAX_DESCRIPTION = 4000;

// Every skill could claim these.
const GENERIC_NAMES = wordSet(`api app backup cdn check cli cloud code data dev doc example file format get lint log mcp
  note report review sdk server service stat sync test tool update upload use www`);
// What a company adds when its own name is taken, as in getacme.example and acmehq.example.
const DOMAIN_AFFIX = /^(?:get|use|try|api)|(?:apis?|hq|app|labs|ai|cd|lang)$/g;

// Topics are English words. Trigger phrases in quotes do not make a description another language's.
const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}]{4}/u;
const QUOTED = /"[^"]{1,200}"/g;

const WORD = fragment`[\p{L}\d]{1,40}`;
/** How a description shows that a word is a product's name. */
const PRODUCT_NAMES = [
  // Deploys to Acme.
  fragment`(?<=[^.!?\s] \(?)\p{Lu}${WORD}`,
  // AcmeDB queries.
  fragment`\b\p{Lu}\p{Ll}{1,20}\p{Lu}${WORD}`,
  // Acme CLI help.
  fragment`\b${WORD}(?= (?:CLI|API|SDK|MCP|package manager|runtime|toolchain)\b)`,
  // Wraps `acme`.
  fragment`(?<=\x60)${WORD}`,
].map((source) => new RegExp(source, 'gu'));

/** Whole words, or their plurals. `*` stands for any ending, and `_` for a space, a hyphen or nothing. */
export function topic(words: string): RegExp {
  const alternatives = [...wordSet(words)].map((word) =>
    word.replaceAll('.', '\\.').replaceAll('_', '[ -]?').replace('*', '[a-z]{0,12}'),
  );
  return new RegExp(`(?<![a-z])(?:${alternatives.join('|')})(?:e?s)?(?![a-z])`);
}

/** The spellings of the product that a domain's or an account's name may stand for. */
export function productNames(label: string): string[] {
  const plain = label.toLowerCase().replaceAll('-', '');
  return [plain, plain.replace(DOMAIN_AFFIX, '')].filter(
    (name) => name.length > 1 && !GENERIC_NAMES.has(name) && !GENERIC_NAMES.has(name.replace(/s$/, '')),
  );
}

function withPairs(words: string[]): string[] {
  return [...words, ...words.map((word, index) => word + (words[index + 1] ?? ''))];
}

/** A plugin has several descriptions: its own, and those of its components. */
export function purposeOf(name: string, ...descriptions: string[]): Purpose {
  const stated = descriptions.map((description) => description.slice(0, MAX_DESCRIPTION)).join('\n');
  const text = `${name} ${stated}`.toLowerCase();
  const words = new Set(withPairs(text.split(/[^\p{L}\d]+/u)));
  const products = new Set(
    PRODUCT_NAMES.flatMap((shape) => withPairs(stated.match(shape) ?? [])).map((word) => word.toLowerCase()),
  );
  const covered = new Map<RegExp, boolean>();
  const hasOwner = (host: string, among: Set<string>): boolean =>
    !isAnonymous(host) && (text.includes(host) || productNames(ownerLabel(host)).some((owner) => among.has(owner)));
  return {
    isStated: /[a-z]/i.test(stated) && !OTHER_SCRIPT.test(stated.replace(QUOTED, '')),
    covers(subject) {
      if (!covered.has(subject)) covered.set(subject, subject.test(text));
      return covered.get(subject) === true;
    },
    names: (host) => hasOwner(host, words),
    isAbout: (host) => hasOwner(host, products),
    isAboutProduct: (product) => productNames(product).some((spelling) => products.has(spelling)),
  };
}

/** Skills that teach or test security quote attacks at length. */
export const SECURITY_WORK =
  topic(`secur* cybersecurity pentest* penetration red_team* vulnerab* exploit* threat* attack*
  injection guardrail jailbreak* malware forensic* owasp privilege_escalation hacking safety
  obfuscat* phishing intrusion`);
