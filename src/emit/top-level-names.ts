// Reads and changes the names at the top level of a template. Templates have only named imports,
// and export by the keyword before a declaration.
import { posix } from "node:path";
import { ts } from "ts-morph";

export interface ImportedName {
  /** The path of a template. */
  readonly from: string;
  readonly exported: string;
  readonly local: string;
  readonly typeOnly: boolean;
}

export function importsOf(source: ts.SourceFile): ImportedName[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const specifier = (statement.moduleSpecifier as ts.StringLiteral).text;
    const from = posix.join(posix.dirname(source.fileName), specifier.replace(/\.js$/, ".ts"));
    return (statement.importClause!.namedBindings as ts.NamedImports).elements.map((element) => ({
      from,
      exported: (element.propertyName ?? element.name).text,
      local: element.name.text,
      typeOnly: ts.isTypeOnlyImportDeclaration(element),
    }));
  });
}

/** The names that a file declares, whether it exports them or not. */
export function declaredNames(source: ts.SourceFile): string[] {
  return source.statements.flatMap(namesDeclaredBy);
}

function namesDeclaredBy(statement: ts.Statement): string[] {
  return ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap(namesOf)
    : namesOf(statement as ts.DeclarationStatement);
}

function namesOf({ name }: ts.NamedDeclaration): string[] {
  if (name === undefined) return [];
  if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))
    return [...name.elements].filter(ts.isBindingElement).flatMap(namesOf);
  return [name.getText()];
}

/**
 * The text of a file, less its imports, with other names. An inner variable that hides a name
 * changes with it, so each use still means what it did. A function or a variable stays exported
 * only if its new name is among `exports`.
 */
export function withoutImports(
  source: ts.SourceFile,
  names: ReadonlyMap<string, string>,
  exports: ReadonlySet<string>,
): string {
  let text = "";
  let copied = 0;
  const replace = (node: ts.Node, replacement: string): void => {
    text += source.text.slice(copied, node.getStart()) + replacement;
    copied = node.end;
  };
  const isNeedless = ({ kind, parent }: ts.Node): boolean =>
    kind === ts.SyntaxKind.ExportKeyword &&
    (ts.isFunctionDeclaration(parent) || ts.isVariableStatement(parent)) &&
    !namesDeclaredBy(parent).some((name) => exports.has(names.get(name) ?? name));
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || isNeedless(node)) return replace(node, "");
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const name = names.get(node.text) ?? node.text;
    if (name === node.text || isProperty(node)) return;
    replace(node, isShorthand(node) ? `${node.text}: ${name}` : name);
  };
  visit(source);
  return (text + source.text.slice(copied)).trim();
}

function isProperty(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return isMember && parent.name === node;
}

/** Whether it stands for a property and a variable at once. */
function isShorthand(node: ts.Identifier): boolean {
  const { parent } = node;
  if (!ts.isBindingElement(parent))
    return ts.isShorthandPropertyAssignment(parent) && parent.name === node;
  const isPlain = parent.propertyName === undefined && parent.dotDotDotToken === undefined;
  return isPlain && parent.name === node && ts.isObjectBindingPattern(parent.parent);
}
