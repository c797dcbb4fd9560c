// Encoding and decoding in a JavaScript or Python program.
import { merge, NOTHING } from './flow.js';
import { carriedBy, type Data, elementOf, partsOf, TABLE_NUMBER } from './program-data.js';
import type { Call } from './program-recorder.js';

const isLiteral = ({ text, isStored }: Data): boolean =>
  Boolean(isStored) || /[\w+/]{4}/.test(text.replace(/\$\{\w{1,80}\}/g, ''));

function revealed(text: string): string {
  const encoding = /^[\da-f]{2,20000}$/i.test(text) ? 'hex' : /^[\w+/=\s-]{4,20000}$/.test(text) ? 'base64' : undefined;
  const decoded = encoding ? Buffer.from(text, encoding).toString('latin1') : '';
  return /[^\t\n\r -~]/.test(decoded) ? '' : decoded;
}

export function encode(data: Data): Data {
  return { ...merge([carriedBy([data])]), isDecoded: false, encodedFrom: data.encodedFrom ?? data.text };
}

/** Only what the script ships or downloads can be hidden by an encoding. What it is handed at run time is not. */
export function decode(data: Data, { node, name, recorder }: Call, text = revealed(data.text)): Data {
  const carried = carriedBy([data]);
  if (data.encodedFrom !== undefined) return merge([carried], data.encodedFrom);
  // A compressed file is packed to save room.
  if (/^(?:zlib|gzip|bz2|lzma)\./.test(name) && !data.text && !data.items) return carried;
  if (!carried.fetchedFrom && !carried.isDecoded && !partsOf([data]).some(isLiteral)) return carried;
  return recorder.passing({ ...merge([carried], text), isDecoded: true }, node);
}

/** A file is encrypted to keep it private, so only a text in the script itself is hidden by a cipher. */
export function decrypt(data: Data, call: Call): Data {
  return data.text ? decode(data, call) : carriedBy([data]);
}

/** The number of a character. One from a written-out text is as good as one from a table. */
export function codeOf({ text }: Data): Data {
  return text.length > 7 && !text.includes('${') ? TABLE_NUMBER : NOTHING;
}

/** `bytes([114, 109, …])` spells a text too. */
export function asBytes(data: Data, call: Call): Data {
  return (data.items ?? data.rest) && elementOf(data).isFromTable ? decode({ ...NOTHING, isStored: true }, call) : data;
}

/** `String.fromCharCode(114, 109)` spells a text. One character, such as `chr(10)`, hides nothing. */
export function decodeBytes(call: Call): Data {
  const { args, node } = call;
  const isComputed = node.type !== 'CallExpression' || node.arguments.some(({ type }) => type !== 'Literal');
  const isSpelt = args.length > 3 || (isComputed && args.some((arg) => arg.isFromTable));
  return isSpelt && args.some(({ isStored }) => isStored)
    ? decode({ ...NOTHING, isStored: true }, call)
    : carriedBy(args);
}
