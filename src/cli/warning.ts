import type { Context } from '../system/context.js';
import { page, say } from '../views/layout.js';
import { screenFor } from '../views/terminal.js';

export function warn(text: string | undefined, context: Context): void {
  if (text) context.stderr.write(page(say(text, screenFor(context, context.stderr), 'upskill: ')));
}
