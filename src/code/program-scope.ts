// The variables that a place in a program can see.
import { NOTHING } from './flow.js';
import { type Data, either } from './program-data.js';

interface Variable {
  value: Data;
  /** The branch that set it last, and what it held if that branch was not taken. */
  branch: number;
  otherwise: Data;
}

export class Scope {
  private readonly variables = new Map<string, Variable>();
  readonly parent: Scope | undefined;
  /** The scope of the enclosing function, where `var` declares. */
  readonly home: Scope;

  constructor(parent?: Scope, isBlock = false) {
    this.parent = parent;
    this.home = isBlock && parent ? parent.home : this;
  }

  private find(name: string): Variable | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const variable = scope.variables.get(name);
      if (variable) return variable;
    }
    return undefined;
  }

  declares(name: string): boolean {
    return this.variables.has(name);
  }

  declare(name: string, value: Data, branch: number): void {
    this.variables.set(name, { value, branch, otherwise: NOTHING });
  }

  entries(): [string, Data][] {
    return [...this.variables].map(([name, { value }]) => [name, value]);
  }

  get(name: string): Data | undefined {
    return this.find(name)?.value;
  }

  /** A branch may not be taken, so what it assigns joins the earlier value, unless it `includes` that already. */
  assign(name: string, value: Data, branch: number, includes = false): void {
    const variable = this.find(name);
    if (!variable) {
      let top: Scope = this;
      while (top.parent) top = top.parent;
      top.declare(name, value, branch);
      return;
    }
    if (variable.branch !== branch) variable.otherwise = includes ? NOTHING : variable.value;
    variable.branch = branch;
    variable.value = either(value, variable.otherwise);
  }
}
