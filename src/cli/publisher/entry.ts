import { listingOf } from '../../publisher/entry.js';
import type { Context } from '../../system/context.js';
import { jsonDocument, jsonText } from '../../views/json.js';
import { EXIT } from '../errors.js';
import type { PublishOptions } from './options.js';
import { findUnit } from './targets.js';

export async function entry(_: string[], options: PublishOptions, context: Context): Promise<number> {
  const listing = await listingOf(...(await findUnit(options, context)), options.pin ?? false, context);
  const text = options.format === 'markdown' ? `${listing.markdown}\n` : jsonText(listing.entry);
  context.stdout.write(options.json ? jsonDocument({ ...listing }) : text);
  return EXIT.done;
}
