// Estimates Claude's token counts. docs/auditor.md has the method and its error.
import { loadEncoder } from './tokens/encoder.js';
import { measureText, weigh } from './tokens/features.js';
import WEIGHTS from './tokens/weights.json' with { type: 'json' };

/** `claude-3` covers Claude 3 to Opus 4.6; `claude-4.7` covers Opus 4.7 and later. */
export type TokenFamily = 'claude-3' | 'claude-4.7';

export interface TokenCounter {
  /** For a line of a listing. */
  entry(text: string): number;
  /** For a Markdown document. */
  body(text: string): number;
}

export async function loadTokenCounter(family: TokenFamily): Promise<TokenCounter> {
  const countTokens = await loadEncoder();
  const { entry, body } = WEIGHTS[family];
  return {
    entry: (text) => weigh(measureText(text, countTokens), entry),
    body: (text) => weigh(measureText(text, countTokens), body),
  };
}
