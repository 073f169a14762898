import type { ElementDeclaration } from "../engine/components.js";

/** An element's name as markup. */
export interface Tags {
  /** The start tag, up to its attributes. */
  readonly start: string;
  readonly end: string;
}

export function tagsFor(name: string): Tags {
  return { start: `<${name}`, end: `</${name}>` };
}

/** The tags of a schema's elements, without a prefix and with the schema's own. */
export class SchemaTags {
  /** Two for each element, each made on first use. */
  private readonly made: (Tags | undefined)[];

  constructor(elementCount: number) {
    this.made = new Array<undefined>(elementCount * 2).fill(undefined);
  }

  of({ index, namespace, local }: ElementDeclaration, prefix: string): Tags {
    if (prefix !== "" && prefix !== namespace.prefix)
      return tagsFor(`${prefix}:${local.text}`);
    return (this.made[index * 2 + (prefix === "" ? 0 : 1)] ??= joinedTags(
      prefix === "" ? [local.text] : [prefix, ":", local.text],
    ));
  }
}

/** Unlike a concatenation, what `join` makes is one piece, and is copied as one. */
function joinedTags(name: readonly string[]): Tags {
  return { start: ["<", ...name].join(""), end: ["</", ...name, ">"].join("") };
}
