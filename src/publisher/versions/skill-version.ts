// Sets `metadata.version` in a skill's frontmatter, and changes no other byte.
import { isDeepStrictEqual } from 'node:util';
import { encodingOf } from '../../skill/encoding.js';
import { parseFrontmatter } from '../../skill/frontmatter.js';
import { InputError } from '../../system/errors.js';
import { asObject } from '../../system/json.js';

const VALUE = String.raw`(?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s,}#]*)`;

/** By lines, since Claude Code reads frontmatter that a YAML library cannot write back. */
function editedSource(source: string, version: string, newline: string): string {
  const replaced = (text: string, key: string): string | undefined => {
    const found = new RegExp(`(${key}["']?version["']?[ \\t]*:)[ \\t]*(${VALUE})`, 'm').exec(text);
    if (!found) return undefined;
    const quote = /^["']/.exec(found[2] ?? '')?.[0] ?? '';
    return `${text.slice(0, found.index)}${found[1]} ${quote}${version}${quote}${text.slice(found.index + found[0].length)}`;
  };
  const metadata = /^(["']?metadata["']?[ \t]*:.*\r?\n)((?:(?:[ \t#].*)?\r?\n)*)/m.exec(source);
  if (!metadata) return `${source}metadata:${newline}  version: "${version}"${newline}`;
  const [whole, opening = '', children = ''] = metadata;
  const indent = /^[ \t]+(?=[^\s#])/m.exec(children)?.[0] ?? '  ';
  const edited = /^[^:]*:\s*\{/.test(whole)
    ? (replaced(whole, '[{,]\\s*') ??
      whole.replace(/\{(\s*\})?/, (_, empty) => `{ version: "${version}"${empty ? ' }' : ','}`))
    : opening + (replaced(children, `^${indent}`) ?? `${indent}version: "${version}"${newline}${children}`);
  return source.slice(0, metadata.index) + edited + source.slice(metadata.index + whole.length);
}

export function withSkillVersion(bytes: Buffer, version: string, file: string): Buffer {
  // One character a byte, so that text in any 8-bit encoding comes back as it was.
  const text = bytes.toString('latin1');
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const [, opening, source = ''] = /^((?:\xef\xbb\xbf)?---[ \t]*\r?\n)(.*?)^---/ms.exec(text) ?? [];
  const before = parseFrontmatter(bytes.toString());
  if (opening && !encodingOf(bytes).startsWith('utf-16')) {
    const edited = Buffer.from(
      opening + editedSource(source, version, newline) + text.slice(opening.length + source.length),
      'latin1',
    );
    const after = parseFrontmatter(edited.toString());
    const expected = { ...before.fields, metadata: { ...asObject(before.fields.metadata), version } };
    if (before.state !== 'invalid' && isDeepStrictEqual(after.fields, expected) && after.body === before.body)
      return edited;
  }
  throw new InputError(
    'bad-frontmatter',
    `${file} has no frontmatter in which metadata.version can be set safely. Run upskill doctor on it.`,
  );
}
