import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { withSkillVersion } from '../../src/publisher/versions/skill-version.js';
import { parseFrontmatter } from '../../src/skill/frontmatter.js';
import { parseSkillFile } from '../../src/skill/skill-file.js';
import { scraps, seeded } from '../support/properties.js';

const text = fc.oneof(fc.string({ unit: 'grapheme' }), scraps).filter((value) => !value.includes('---'));
const names = fc.constantFrom('name', 'description', 'license', 'author');
const fields = fc.record(
  { description: text, metadata: fc.dictionary(names, text, { noNullPrototype: true }) },
  { requiredKeys: ['description'], noNullPrototype: true },
);
const saving = fc.record({ mark: fc.constantFrom('', '\uFEFF'), newline: fc.constantFrom('\n', '\r\n') });

function saved(values: object, { mark, newline }: { mark: string; newline: string }): Buffer {
  const source = stringify(values, {
    defaultStringType: 'QUOTE_DOUBLE',
    defaultKeyType: 'PLAIN',
    doubleQuotedAsJSON: true,
  });
  return Buffer.from(mark + `---\n${source}---\nBody\n`.replaceAll('\n', newline));
}

test('well-written fields read back, with a byte-order mark or CRLF too', () => {
  fc.assert(
    fc.property(fields, saving, (values, how) => {
      expect(parseFrontmatter(saved(values, how).toString()).fields).toEqual(values);
    }),
    seeded(300),
  );
});

test('frontmatter that is lost is never lost in silence', () => {
  fc.assert(
    fc.property(scraps, fc.constantFrom('utf8', 'utf16le', 'latin1'), (rest, encoding) => {
      const read = parseSkillFile(Buffer.from(`---\ndescription: Café\n${rest}\n---\nBody`, encoding));
      if (read.ok && read.value.description?.startsWith('Café') !== true) expect(read.value.losses).not.toEqual([]);
    }),
    seeded(1000),
  );
});

test('a version can be set in any well-written frontmatter, and then changed in place', () => {
  fc.assert(
    fc.property(fields, saving, (values, how) => {
      const first = withSkillVersion(saved(values, how), '1.10.0', 'SKILL.md');
      expect(parseFrontmatter(first.toString()).fields).toEqual({
        ...values,
        metadata: { ...values.metadata, version: '1.10.0' },
      });
      expect(withSkillVersion(first, '2.0.0', 'SKILL.md').toString()).toBe(first.toString().replace('1.10.0', '2.0.0'));
    }),
    seeded(200),
  );
});
