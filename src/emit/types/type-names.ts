import type { Naming } from "../../binding/names.js";
import type { TypeDefinition } from "../../model/components.js";
import type { DeclaredType } from "./declared-types.js";
import { RESERVED_NAMES } from "./reserved-names.js";
import { pascalCase } from "./syntax.js";

/**
 * The identifiers of types.ts. Named types have the first pick, then the types of global elements,
 * then those of local elements, and last the types that the mapping adds. Namesakes of equal rank
 * are all qualified, so that a name never passes silently from one type to another.
 */
export class TypeNames {
  private readonly naming: Naming;
  private readonly names = new Map<TypeDefinition, string>();
  private readonly taken = new Set(RESERVED_NAMES);
  private readonly lastNumbers = new Map<string, number>();

  constructor(types: readonly DeclaredType[], naming: Naming) {
    this.naming = naming;
    this.givePlainNames(types.filter(({ element }) => element === undefined));
    this.givePlainNames(types.filter(({ element }) => element?.scope === "global"));
    this.givePlainNames(types.filter(({ element }) => element?.scope === "local"));
    for (const declared of types) {
      if (this.names.has(declared.type)) continue;
      this.names.set(declared.type, this.claim(this.qualifiedName(declared)));
    }
  }

  /** Undefined for a type without a declaration. */
  of(type: TypeDefinition): string | undefined {
    return this.names.get(type);
  }

  /** Takes the name, with a number if it is not free. */
  claim(wanted: string): string {
    let name = wanted;
    let number = this.lastNumbers.get(wanted) ?? 1;
    while (this.taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${++number}`;
    this.lastNumbers.set(wanted, number);
    this.taken.add(name);
    return name;
  }

  private givePlainNames(types: readonly DeclaredType[]): void {
    const namesakes = new Map<string, DeclaredType[]>();
    for (const declared of types) {
      const name = pascalCase(xmlName(declared));
      const others = namesakes.get(name);
      if (others === undefined) namesakes.set(name, [declared]);
      else others.push(declared);
    }
    for (const [name, rivals] of namesakes) {
      const owner = this.taken.has(name) ? undefined : plainOwner(name, rivals);
      if (owner !== undefined) this.names.set(owner.type, this.claim(name));
    }
  }

  private qualifiedName(declared: DeclaredType): string {
    const { type, element, parent } = declared;
    const name = pascalCase(xmlName(declared));
    if (parent !== undefined) {
      return (parent.kind === "group" ? pascalCase(parent.name) : this.of(parent)!) + name;
    }
    const prefix = this.naming.prefixOf((element ?? type).targetNamespace);
    if (prefix !== "") return pascalCase(prefix) + name;
    return name + (element === undefined ? "Type" : "Element");
  }
}

function xmlName({ type, element, label }: DeclaredType): string {
  return (element ?? type).name! + (label === undefined ? "" : `-${label}`);
}

function scopeOf({ type, element, parent }: DeclaredType): unknown {
  return parent ?? (element ?? type).targetNamespace;
}

/** Only where a qualifier would not tell rivals apart, or there is none, does one keep the name. */
function plainOwner(name: string, rivals: readonly DeclaredType[]): DeclaredType | undefined {
  const isOneScope = new Set(rivals.map(scopeOf)).size === 1;
  const eligible = isOneScope ? rivals : rivals.filter((rival) => scopeOf(rival) === "");
  return (
    eligible.find((rival) => xmlName(rival) === name) ??
    eligible.toSorted(
      (a, b) => Number(xmlName(a) > xmlName(b)) - Number(xmlName(a) < xmlName(b)),
    )[0]
  );
}
