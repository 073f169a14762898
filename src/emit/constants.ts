import { Code, js } from "./code.js";

/** The constants at the top of `tables.ts`. Equal expressions are declared once. */
export class Constants {
  readonly declarations: Code[] = [];
  private readonly references = new Map<string, Code>();
  private readonly uses = new Map<string, number>();

  /**
   * Declares a constant and returns its name, made from the words in `hint`. The `$` that starts
   * it keeps it apart from reserved words, globals and the runtime's symbols.
   */
  declare(hint: string, value: Code): Code {
    let reference = this.references.get(value.text);
    if (reference === undefined) {
      const stem = `$${hint.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase())}`;
      const uses = (this.uses.get(stem) ?? 0) + 1;
      this.uses.set(stem, uses);
      reference = new Code(uses === 1 ? stem : `${stem}$${uses}`);
      this.references.set(value.text, reference);
      this.declarations.push(js`const ${reference} = ${value};`);
    }
    return reference;
  }
}
