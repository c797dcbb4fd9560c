import { readSetup } from '../../claude/setup.js';
import { searchMarketplaces } from '../../manager/search.js';
import type { Context } from '../../system/context.js';
import { jsonDocument } from '../../views/json.js';
import { renderSearch } from '../../views/manager/search.js';
import { screenFor } from '../../views/terminal.js';
import type { GlobalOptions } from '../options.js';

export async function search(
  words: string[],
  options: GlobalOptions & { all?: boolean },
  context: Context,
): Promise<void> {
  const setup = readSetup(context);
  const found = { ...searchMarketplaces(words, setup), problems: setup.problems };
  const screen = screenFor(context, context.stdout);
  context.stdout.write(
    options.json ? jsonDocument(found) : renderSearch({ ...found, showsAll: options.all === true }, screen),
  );
}
