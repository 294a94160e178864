import type { Node } from "@babel/types";

/** Where a variable gets a value: from `root`, through the properties `keys`. An unknown key is `undefined`. */
export interface Source {
  readonly root:
    | { readonly kind: "module"; readonly specifier: string }
    | { readonly kind: "expression"; readonly node: Node; readonly scope: Scope }
    /** Supplied by other code: a parameter, or the result of an imported function. */
    | { readonly kind: "outside" }
    | { readonly kind: "local" };
  readonly keys: readonly (string | undefined)[];
}

/** The variables of a block or a function, each with all the places where it gets a value. */
export class Scope {
  readonly #variables = new Map<string, Source[]>();
  readonly #parent: Scope | undefined;
  /** The scope that a `var` is hoisted to. */
  readonly functionScope: Scope;

  constructor(kind: "function" | "block", parent?: Scope) {
    this.#parent = parent;
    this.functionScope = kind === "block" && parent ? parent.functionScope : this;
  }

  declare(name: string, source: Source | undefined): void {
    const sources = this.#variables.get(name) ?? [];
    if (source) sources.push(source);
    this.#variables.set(name, sources);
  }

  /** The sources of the variable that `name` refers to here; `undefined` for a global. */
  lookUp(name: string): Source[] | undefined {
    return this.#variables.get(name) ?? this.#parent?.lookUp(name);
  }
}
