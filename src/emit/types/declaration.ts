import {
  type InterfaceDeclarationStructure,
  type OptionalKind,
  printStructure,
  type PropertySignatureStructure,
  StructureKind,
  type TypeAliasDeclarationStructure,
  type WriterFunction,
  Writers,
} from "ts-morph";
import type { SourceLocation } from "../../model/source.js";
import { commentOf } from "./documentation.js";
import { propertyKey } from "./syntax.js";

/** A property of an object type. Here and below, a type is given as its text. */
export interface Member {
  readonly name: string;
  readonly optional: boolean;
  readonly type: string;
  readonly documentation: readonly string[];
}

/** A union of object types. */
export type Branches = readonly (readonly Member[])[];

export interface ObjectShape {
  readonly bases: readonly string[];
  readonly members: readonly Member[];
  readonly choices: readonly Branches[];
  /** False if a base or a choice makes the type a union, which no interface can be or extend. */
  readonly isInterface: boolean;
}

export interface Declaration {
  readonly name: string;
  readonly documentation: readonly string[];
  readonly definition: string | ObjectShape;
  /** Of the component that it stands for, which decides its place in the file. */
  readonly location: SourceLocation;
}

export function interfaceOf(
  members: readonly Member[],
  bases: readonly string[] = [],
): ObjectShape {
  return { bases, members, choices: [], isInterface: true };
}

/** Prints a structure without adding it to a source file, which would parse the whole file anew. */
export function printDeclaration(declaration: Omit<Declaration, "location">): string {
  return printStructure(structureOf(declaration));
}

function structureOf({
  name,
  documentation,
  definition,
}: Omit<Declaration, "location">): InterfaceDeclarationStructure | TypeAliasDeclarationStructure {
  const common = { name, isExported: true, docs: docsOf(documentation) };
  if (typeof definition === "string") {
    return { ...common, kind: StructureKind.TypeAlias, type: definition };
  }
  const { bases, members, choices, isInterface } = definition;
  if (isInterface) {
    const properties = members.map(propertyOf);
    return { ...common, kind: StructureKind.Interface, extends: [...bases], properties };
  }
  const parts = [
    ...bases,
    ...(members.length > 0 ? [objectType(members)] : []),
    ...choices.map((branches) => joined(branches.map(objectType), " | ")),
  ];
  return { ...common, kind: StructureKind.TypeAlias, type: joined(parts, " & ") };
}

function docsOf(paragraphs: readonly string[]): string[] {
  return paragraphs.length > 0 ? [commentOf(paragraphs)] : [];
}

function propertyOf(member: Member): OptionalKind<PropertySignatureStructure> {
  const { name, optional, type, documentation } = member;
  // Where such a property is absent, reading it finds the member that every object inherits.
  const isInherited = optional && INHERITED_MEMBERS.has(name);
  return {
    name: propertyKey(name),
    hasQuestionToken: optional,
    type: isInherited ? `${type} | (typeof Object.prototype)["${name}"]` : type,
    docs: docsOf(documentation),
  };
}

const INHERITED_MEMBERS = new Set([
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
]);

function objectType(members: readonly Member[]): WriterFunction {
  return Writers.objectType({ properties: members.map(propertyOf) });
}

function joined(parts: readonly (string | WriterFunction)[], operator: string): WriterFunction {
  return (writer) => {
    writer.write("(");
    for (const [index, part] of parts.entries()) {
      if (index > 0) writer.write(operator);
      if (typeof part === "string") writer.write(part);
      else part(writer);
    }
    writer.write(")");
  };
}
