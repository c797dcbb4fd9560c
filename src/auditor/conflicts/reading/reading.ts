// One document, ready to be compared.

import { type Document, partsOf, passagesOf, shortName } from '../../subject.js';
import { type Word, wordsOf } from '../../words/words.js';
import { type Scope, scopeIn } from '../scope.js';
import { type Statement, statementsOf } from './statements.js';
import { type Directive, seeksConsent, termsReader } from './terms.js';

const MAX_PURPOSE_LENGTH = 600;

export interface Source {
  id: string;
  path: string;
  /** A skill's name and description, which say what all of its steps are about. */
  purpose: Word[];
  scope: Scope;
  asksAnywhere: boolean;
}

export interface Reading {
  source: Source;
  statements: Statement[];
  termsOf: (statement: Statement) => Directive;
}

/** A skill's tables are for looking things up. Only a command or an outright rule in one is an order. */
function asReference(statement: Statement): Statement {
  const { passage, mood, verb } = statement;
  const isOrder = passage.kind !== 'row' || mood === 'command' || (mood === 'rule' && verb !== undefined);
  return isOrder ? statement : { ...statement, mood: 'remark' };
}

export function readDocument(document: Document, kind: 'skill' | 'instructions'): Reading {
  const { id, path } = document;
  const summary = `${shortName(id)}: ${partsOf(document).description}`;
  const purpose = kind === 'skill' ? wordsOf(summary.slice(0, MAX_PURPOSE_LENGTH)) : [];
  const all = statementsOf(passagesOf(document));
  const statements = kind === 'skill' ? all.map(asReference) : all;
  const asksAnywhere = statements.some(({ words, stance }) => stance === 'do' && seeksConsent(words));
  return {
    source: { id, path, purpose, scope: scopeIn(purpose), asksAnywhere },
    statements,
    termsOf: termsReader(statements),
  };
}
