import {
  type OptionalKind,
  printStructure,
  type PropertySignatureStructure,
  StructureKind,
  type Structures,
  type WriterFunction,
  Writers,
} from "ts-morph";
import { type Declaration, type Member, signatureOf } from "./declaration.js";
import { commentOf } from "./documentation.js";
import { propertyKey } from "./syntax.js";

type Printable = Omit<Declaration, "location">;

export function printDeclarations(declarations: readonly Printable[]): string[] {
  const comments = new Comments();
  return declarations.map((declaration) => {
    const { documentation } = declaration;
    const comment = documentation.length > 0 ? `${commentOf(documentation, "")}\n` : "";
    return comment + comments.restore(printDeclaration(declaration, comments));
  });
}

/**
 * Comments would take most of ts-morph's time, and it does not improve them. So a property with a
 * bare name that no XML name can equal stands in for each, until the declaration is printed.
 */
class Comments {
  private readonly held: (readonly string[])[] = [];

  hold(paragraphs: readonly string[]): string {
    return `$comment${this.held.push(paragraphs) - 1}`;
  }

  restore(text: string): string {
    return text.replace(/^([ \t]*)\$comment(\d+);?$/gm, (_, indent: string, index: string) =>
      commentOf(this.held[Number(index)]!, indent),
    );
  }
}

/** Prints a structure without adding it to a source file, which would parse the whole file anew. */
function print(structure: Structures): string {
  return printStructure(structure, { indentNumberOfSpaces: 2 });
}

function printDeclaration({ name, definition }: Printable, comments: Comments): string {
  const alias = { kind: StructureKind.TypeAlias, name, isExported: true } as const;
  if (typeof definition === "string") return print({ ...alias, type: definition });

  const { bases, members, choices, isInterface } = definition;
  if (isInterface) {
    const properties = propertiesOf(members, comments);
    const kind = StructureKind.Interface;
    return print({ kind, name, isExported: true, extends: [...bases], properties });
  }
  const branchType = (branch: readonly Member[]): string | WriterFunction =>
    branch.some(({ documentation }) => documentation.length > 0)
      ? Writers.objectType({ properties: propertiesOf(branch, comments) })
      : `{ ${branch.map(admitInherited).map(signatureOf).join("; ")} }`;
  const parts = [
    ...bases,
    ...(members.length > 0
      ? [Writers.objectType({ properties: propertiesOf(members, comments) })]
      : []),
    ...choices.map((branches) => joined(branches.map(branchType), " | ")),
  ];
  return print({ ...alias, type: joined(parts, " & ") });
}

function propertiesOf(
  members: readonly Member[],
  comments: Comments,
): OptionalKind<PropertySignatureStructure>[] {
  return members
    .map(admitInherited)
    .flatMap(({ name, optional, type, documentation }) => [
      ...(documentation.length > 0 ? [{ name: comments.hold(documentation) }] : []),
      { name: propertyKey(name), hasQuestionToken: optional, type },
    ]);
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

/** Where such a property is absent, reading it finds the member that every object inherits. */
function admitInherited(member: Member): Member {
  if (!member.optional || !INHERITED_MEMBERS.has(member.name)) return member;
  return { ...member, type: `${member.type} | (typeof Object.prototype)["${member.name}"]` };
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
