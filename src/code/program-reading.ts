import { matchesOf } from '../system/pattern.js';
import { bounded, type Flow, holding, merge, type Value } from './flow.js';
import { ENVIRONMENT, type Secret } from './known-secrets.js';
import * as calls from './program-calls.js';
import { argumentsAt, type Statement } from './program-syntax.js';
import { plainPath, secretInVariable, secretsFromCommand } from './secrets.js';

const TERM = /§(\d+)|(?<![\w$.§])([A-Za-z_$][\w$]{0,80})(?![\w$]| ?=[^=>]|:)|(⌂)|(\+)/;

/** One statement, and what is known of the names in it. */
export class Reading {
  readonly code: string;
  private readonly strings: string[];
  private readonly values: Flow['values'];

  constructor({ code, strings }: Statement, { values }: Flow) {
    this.strings = strings;
    this.values = values;
    this.code = !/home|environ|getenv|USERPROFILE/i.test(code)
      ? code
      : code
          .replace(calls.HOME, '⌂')
          .replace(/\b(?:os\.)?(?:environ|getenv)(?:\.get)? ?[[(] ?§(\d+)[\])]/g, (whole, index) =>
            /^(HOME|USERPROFILE)$/.test(strings[index] ?? '') ? '⌂' : whole,
          );
  }

  /** The literal text of a fragment: strings and known names in order, with `separator` where no + joins them. */
  literal(fragment: string, separator: string): string {
    let [text, joiner] = ['', ''];
    for (const [, index, name, home, plus] of matchesOf(TERM, fragment)) {
      const piece = index ? this.strings[Number(index)] : home ? '~' : name && this.values.get(name)?.text;
      if (plus) joiner = '';
      if (!piece || text.length > 2000) continue;
      text += joiner + piece;
      joiner = separator;
    }
    return bounded(text);
  }

  path(fragment: string): string {
    return plainPath(this.literal(fragment, '/')).replace(/(?<!:)\/{2,}/g, '/');
  }

  /** The secrets that a fragment takes from the process itself. */
  ambient(fragment: string): Secret[] {
    if (!/env|host|getlogin|getuser|userInfo|platform/i.test(fragment)) return [];
    const names = [...fragment.matchAll(calls.ONE_VARIABLE)].map(
      ([, index, name]) => name ?? this.strings[Number(index)] ?? '',
    );
    return [
      ...names.flatMap(secretInVariable),
      ...(calls.WHOLE_ENVIRONMENT.test(fragment) || /\bin os\.environ\.items/.test(fragment) ? [ENVIRONMENT] : []),
      ...(calls.IDENTITY.test(fragment) ? secretsFromCommand('whoami') : []),
    ];
  }

  origins(fragment: string): Value {
    const used = matchesOf(TERM, fragment).flatMap(([, , name]) => (name && this.values.get(name)) || []);
    const isBufferDecode =
      /\bBuffer\.from\(/.test(fragment) && this.strings.some((text) => /^(base64|hex)$/.test(text));
    const isDecoded =
      isBufferDecode || calls.DECODES.test(fragment) || this.strings.some((text) => /(\\x[\da-f]{2}){6}/i.test(text));
    return merge([...used, { ...holding(this.ambient(fragment)), isDecoded }]);
  }

  /** The arguments of each call that the expression finds. */
  callsOf(expression: RegExp): string[][] {
    const found = matchesOf(expression, this.code).slice(0, 8);
    return found.map((match) => argumentsAt(this.code, match.index + match[0].length));
  }

  receiverOf(expression: RegExp): string[] {
    const end = this.code.search(expression);
    return end < 0
      ? []
      : [
          this.code
            .slice(0, end)
            .replace(/^.{0,200}?[^=!<>]=(?!=)/, '')
            .slice(-300),
        ];
  }
}
