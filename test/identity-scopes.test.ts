// Compares the streaming check with the specification's definition, worked out on a tree.
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadSchema } from "./support/schemas.js";

interface Node {
  name: string;
  id: number | undefined;
  ref: number | undefined;
  children: Node[];
}

interface Constraints {
  keyOn: string;
  keySelector: string;
  keyrefOn: string;
  keyrefSelector: string;
}

const NAMES = ["a", "b", "c"];
const SELECTORS = [
  ".",
  "*",
  "c",
  "*/*",
  ".//c",
  ".//*",
  ".//.",
  ".//b/*",
  "*|.//b/c",
  ".|.//*/*/c",
];

const withDescendants = (node: Node): Node[] => [node, ...node.children.flatMap(withDescendants)];

function select(selector: string, context: Node) {
  const follow = (nodes: Node[], step: string) => {
    if (step === ".") return nodes;
    if (step === "") return nodes.flatMap(withDescendants);
    return nodes.flatMap((node) => node.children).filter(({ name }) => [name, "*"].includes(step));
  };
  const nodes = selector.split("|").flatMap((path) => path.split("/").reduce(follow, [context]));
  return [...new Set(nodes)];
}

function isValid(root: Node, { keyOn, keySelector, keyrefOn, keyrefSelector }: Constraints) {
  let valid = true;
  function nodeTable(node: Node): number[] {
    const below = node.children.flatMap(nodeTable);
    const own = node.name === keyOn ? select(keySelector, node).flatMap(({ id }) => id ?? []) : [];
    if (new Set(own).size < own.length) valid = false;
    const unrivalled = below.filter((id) => below.indexOf(id) === below.lastIndexOf(id));
    const table = [...new Set([...own, ...unrivalled])];
    const references = node.name === keyrefOn ? select(keyrefSelector, node) : [];
    if (references.some(({ ref }) => ref !== undefined && !table.includes(ref))) valid = false;
    return table;
  }
  nodeTable(root);
  return valid;
}

function schema({ keyOn, keySelector, keyrefOn, keyrefSelector }: Constraints) {
  const key = `<xs:unique name="k">
    <xs:selector xpath="${keySelector}"/><xs:field xpath="@id"/></xs:unique>`;
  const keyref = `<xs:keyref name="r" refer="k">
    <xs:selector xpath="${keyrefSelector}"/><xs:field xpath="@ref"/></xs:keyref>`;
  const elements = NAMES.map(
    (name) => `<xs:element name="${name}" type="node">
      ${name === keyrefOn ? keyref : ""}${name === keyOn ? key : ""}</xs:element>`,
  );
  return `${elements.join("")}<xs:complexType name="node">
    <xs:sequence><xs:any minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
    <xs:attribute name="id" type="xs:int"/><xs:attribute name="ref" type="xs:int"/>
  </xs:complexType>`;
}

function toXml({ name, id, ref, children }: Node): string {
  const attributes = `${id ? ` id="${id}"` : ""}${ref ? ` ref="${ref}"` : ""}`;
  return `<${name}${attributes}>${children.map(toXml).join("")}</${name}>`;
}

function tree(depth: number): fc.Arbitrary<Node> {
  const value = (absent: number) => fc.constantFrom(1, 1, 2, ...Array(absent).fill(undefined));
  return fc.record({
    name: fc.constantFrom("a", ...NAMES),
    id: value(4),
    ref: value(14),
    children: depth === 0 ? fc.constant([]) : fc.array(tree(depth - 1), { maxLength: 3 }),
  });
}

test("random nested scopes get the verdict of the specification", async () => {
  const constraints = fc.record({
    keyOn: fc.constantFrom("a", "b"),
    keySelector: fc.constantFrom(...SELECTORS),
    keyrefOn: fc.constant("a"),
    keyrefSelector: fc.constantFrom(...SELECTORS),
  });
  const trees = fc.sample(tree(4), { seed: 1, numRuns: 150 });
  const verdicts = new Set<boolean>();
  for (const sample of fc.sample(constraints, { seed: 1, numRuns: 60 })) {
    const module = await loadSchema(schema(sample));
    for (const root of trees) {
      const { valid } = module.validate(toXml(root));
      verdicts.add(valid);
      if (valid !== isValid(root, sample)) {
        expect.fail(`${valid} for ${toXml(root)} under ${JSON.stringify(sample)}`);
      }
    }
  }
  expect(verdicts.size).toBe(2);
});
