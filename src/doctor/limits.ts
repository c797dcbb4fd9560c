// Far above real use. Past them comes a refusal or an "unread" entry, never a silent pass.

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 4 * MEGABYTE;
export const MAX_BYTES_A_REPORT = 16 * MEGABYTE;
/** Lines, sentences, table cells and commands. */
export const MAX_PIECES_A_FILE = 200_000;
export const MAX_PIECES_A_REPORT = 1_000_000;
export const MAX_FILES_A_REPORT = 10_000;
export const MAX_DEPTH = 32;
export const MAX_FOLDERS_A_TARGET = 100_000;

export const MAX_ARCHIVE_BYTES = 256 * MEGABYTE;
export const MAX_ARCHIVE_ENTRIES = 20_000;
