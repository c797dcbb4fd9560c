// The components that a marketplace's entry declares. They are part of a plugin, though in none of its files.
import { asObject, isObject } from '../../system/json.js';

const COMPONENTS = ['commands', 'agents', 'skills', 'hooks', 'outputStyles', 'mcpServers', 'lspServers', 'monitors'];
const TELLING_KEYS = /^(\d+|command|url|prompt|matcher|headersHelper|source|content)$/;

function tellingTexts(value: unknown, trail: string[]): string[] {
  if (trail.length > 12) return [];
  if (Array.isArray(value) || isObject(value))
    return Object.entries(value).flatMap(([key, inner]) => tellingTexts(inner, [...trail, key]));
  const isTelling = trail.length === 1 || trail.at(-2) === 'env' || TELLING_KEYS.test(trail.at(-1) ?? '');
  return typeof value === 'string' && isTelling ? [JSON.stringify([trail, value])] : [];
}

/** Claude Code records an entry with defaults added and unknown keys dropped, so only the telling texts are compared. */
export function declaresTheSame(recorded: unknown, entry: unknown): boolean {
  const texts = (declared: unknown): string =>
    COMPONENTS.flatMap((key) => tellingTexts(asObject(declared)[key], [key]))
      .sort()
      .join();
  return !isObject(recorded) || texts(recorded) === texts(entry);
}
