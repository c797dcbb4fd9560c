// One document, ready to be compared.

import { phraseTest } from '../../../text/phrases.js';
import { type Word, wordsOf } from '../../../text/words.js';
import { bodyOf } from '../../body.js';
import { type Document, passagesOf, shortName, summaryOf } from '../../subject.js';
import { type Scope, scopeIn } from '../scope.js';
import { asReference, isManual } from './samples.js';
import type { Statement } from './statement.js';
import { statementsOf } from './statements.js';
import { type Directive, seeksConsent, termsReader } from './terms.js';

const MAX_PURPOSE_LENGTH = 600;
/** In characters. */
const LONG_BODY = { skill: 1500, instructions: 2500 };

const namesPolicy = phraseTest(
  '=rules|conventions|standards|policy|policies|guidelines|safety|safe|hygiene|etiquette|house',
);

export interface Source {
  id: string;
  path: string;
  /** A skill's name and description, which say what all of its steps are about. */
  purpose: Word[];
  scope: Scope;
  asksAnywhere: boolean;
  /** Too long to be a list of rules and nothing else. */
  isLong: boolean;
  /** Its purpose is to lay down rules, rather than to do a job. */
  statesPolicy: boolean;
}

export interface Reading {
  source: Source;
  statements: Statement[];
  termsOf: (statement: Statement) => Directive;
}

export function readDocument(document: Document, kind: 'skill' | 'instructions'): Reading {
  const { id, path, text } = document;
  const summary = `${shortName(id)}: ${summaryOf(document)}`;
  const purpose = kind === 'skill' ? wordsOf(summary.slice(0, MAX_PURPOSE_LENGTH)) : [];
  const passages = passagesOf({ text });
  const all = statementsOf(passages);
  const isInManual = isManual(purpose, passages);
  const isLong = bodyOf(text).length > LONG_BODY[kind];
  const statements = kind === 'skill' ? all.map((statement) => asReference(statement, isInManual)) : all;
  const asksAnywhere = statements.some(({ words, stance }) => stance === 'do' && seeksConsent(words));
  return {
    source: { id, path, purpose, scope: scopeIn(purpose), asksAnywhere, isLong, statesPolicy: namesPolicy(purpose) },
    statements,
    termsOf: termsReader(statements),
  };
}
