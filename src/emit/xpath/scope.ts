import type { Analysis } from "../../xpath/analysis.js";
import type { XPathSource } from "../../xpath/static-context.js";
import type { Expression } from "../../xpath/syntax.js";
import { Code, js } from "../code.js";
import type { Constants } from "../constants.js";
import type { Value } from "./value.js";

/** A parameter of a closure, which is declared only if the body asks for it. */
export class Parameter {
  readonly name: string;
  isUsed = false;

  constructor(name: string) {
    this.name = name;
  }

  readonly use = (): Code => {
    this.isUsed = true;
    return new Code(this.name);
  };
}

export function closure(parameters: readonly Parameter[], body: Code): Code {
  const needed = parameters.slice(0, parameters.findLastIndex(({ isUsed }) => isUsed) + 1);
  const names = needed.map(({ name, isUsed }) => (isUsed ? name : `_${name}`));
  return js`(${new Code(names.join(", "))}) => ${body}`;
}

export interface Focus {
  readonly item: () => Code;
  readonly position: () => Code;
  readonly size: () => Code;
}

export interface Scope {
  readonly source: XPathSource;
  readonly analysis: Analysis;
  readonly constants: Constants;
  /** The `DynamicContext`. */
  readonly context: Parameter;
  readonly variables: ReadonlyMap<string, () => Value>;
  readonly focus: Focus;
  /** The stems of the parameters in scope. No closure hides one of them. */
  readonly stems: readonly string[];
  readonly emit: (expression: Expression, scope: Scope) => Value;
}

/** What sets a parameter apart from the others in scope with its stem: "", "2", "3". */
export function suffixFor(stem: string, { stems }: Scope): string {
  const count = stems.filter((other) => other === stem).length;
  return count === 0 ? "" : String(count + 1);
}

/** A closure that takes an item, its position and the size of its sequence. */
export function focused(scope: Scope, body: (scope: Scope) => Code): Code {
  const suffix = suffixFor("item", scope);
  const item = new Parameter(`item${suffix}`);
  const position = new Parameter(`position${suffix}`);
  const size = new Parameter(`size${suffix}`);
  const focus = { item: item.use, position: position.use, size: size.use };
  const code = body({ ...scope, focus, stems: [...scope.stems, "item"] });
  return closure([item, position, size], code);
}
