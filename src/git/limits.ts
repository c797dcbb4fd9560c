// Bounds on what a remote may unpack to. A few objects that name one another can stand for billions of files.
import { count } from '../system/text.js';

export const MAX_REMOTE_FILES = 200_000;
export const MAX_REMOTE_BYTES = 1024 * 1024 * 1024;

export const TOO_MANY_FILES = `it has over ${count(MAX_REMOTE_FILES, 'file')}`;
export const TOO_MANY_BYTES = 'its files come to over 1 GB';

/** For `git ls-tree -z`. The bytes bound a listing of very long names. */
export const LISTING_LIMIT = { bytes: MAX_REMOTE_FILES * 500, records: MAX_REMOTE_FILES, complaint: TOO_MANY_FILES };
