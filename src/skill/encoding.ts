// Text as its author saw it, whatever their editor saved it as.
import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

// Node's own decoder reads these 32 bytes as Latin-1 in some releases.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
export const UTF_8_OR_STRAY_BYTE =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

export function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 8);
  if (/^(fffe|((?!00)..00){4})/.test(start)) return 'utf-16le';
  if (/^(feff|(00(?!00)..){4})/.test(start)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Without a byte-order mark. In a file that mixes the two, UTF-8 stays and only the stray bytes are Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return bytes.toString('utf8', bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes);
  return bytes
    .toString('latin1')
    .replace(UTF_8_OR_STRAY_BYTE, (byte, sequence) =>
      sequence ? Buffer.from(sequence, 'latin1').toString() : (WINDOWS_1252_HIGH[byte.charCodeAt(0) - 0x80] ?? byte),
    )
    .replace(/^\uFEFF/, '');
}
