import { schemaDocument } from "./schemas.js";

const times = (count: number, link: (index: number, next: number) => string) =>
  Array.from({ length: count }, (_, index) => link(index, index + 1)).join("");

const ROOT = '<xs:element name="r" type="t0"/>';

const simpleTypes = (count: number, content: (next: number) => string) =>
  ROOT +
  times(
    count,
    (index, next) => `<xs:simpleType name="t${index}">${content(next)}</xs:simpleType>`,
  ) +
  `<xs:simpleType name="t${count}"><xs:restriction base="xs:string"/></xs:simpleType>`;

const complexTypes = (count: number, content: (next: number) => string, last = "") =>
  ROOT +
  times(
    count,
    (index, next) => `<xs:complexType name="t${index}">${content(next)}</xs:complexType>`,
  ) +
  `<xs:complexType name="t${count}">${last}</xs:complexType>`;

const extensions = (count: number, added: (next: number) => string) =>
  complexTypes(
    count,
    (next) =>
      `<xs:complexContent><xs:extension base="t${next}">${added(next)}</xs:extension></xs:complexContent>`,
  );

const groups = (count: number, uses: number) =>
  complexTypes(0, String, '<xs:group ref="g0"/>') +
  times(
    count,
    (index, next) =>
      `<xs:group name="g${index}"><xs:sequence>${`<xs:group ref="g${next}"/>`.repeat(uses)}</xs:sequence></xs:group>`,
  ) +
  `<xs:group name="g${count}"><xs:sequence><xs:element name="a" minOccurs="${uses - 1}"/></xs:sequence></xs:group>`;

const attributeGroups = (count: number, uses: number) =>
  complexTypes(0, String, '<xs:attributeGroup ref="g0"/>') +
  times(
    count,
    (index, next) =>
      `<xs:attributeGroup name="g${index}">${`<xs:attributeGroup ref="g${next}"/>`.repeat(uses)}</xs:attributeGroup>`,
  ) +
  `<xs:attributeGroup name="g${count}"><xs:attribute name="a"/></xs:attributeGroup>`;

/** Schema bodies with `count` links of one kind. Each takes `<r/>`, if it compiles. */
export const CHAINS: Record<string, (count: number) => string> = {
  "simple restrictions": (count) =>
    simpleTypes(count, (next) => `<xs:restriction base="t${next}"/>`),
  patterns: (count) =>
    simpleTypes(
      count,
      (next) =>
        `<xs:restriction base="t${next}"><xs:pattern value="(a|${next})*"/></xs:restriction>`,
    ),
  unions: (count) => simpleTypes(count, (next) => `<xs:union memberTypes="xs:int t${next}"/>`),
  "doubling unions": (count) =>
    simpleTypes(count, (next) => `<xs:union memberTypes="t${next} t${next}"/>`),
  "empty extensions": (count) => extensions(count, () => ""),
  "extensions by elements": (count) =>
    extensions(
      count,
      (next) => `<xs:sequence><xs:element name="e${next}" minOccurs="0"/></xs:sequence>`,
    ),
  "extensions by attributes": (count) =>
    extensions(count, (next) => `<xs:attribute name="a${next}"/>`),
  "complex restrictions": (count) =>
    complexTypes(
      count,
      (next) => `<xs:complexContent><xs:restriction base="t${next}"/></xs:complexContent>`,
    ),
  "child types": (count) =>
    complexTypes(
      count,
      (next) => `<xs:sequence><xs:element name="a" type="t${next}" minOccurs="0"/></xs:sequence>`,
    ),
  groups: (count) => groups(count, 1),
  "doubling groups": (count) => groups(count, 2),
  "attribute groups": (count) => attributeGroups(count, 1),
  "doubling attribute groups": (count) => attributeGroups(count, 2),
  substitutions: (count) =>
    complexTypes(0, String, '<xs:sequence><xs:element ref="e0" minOccurs="0"/></xs:sequence>') +
    '<xs:element name="e0"/>' +
    times(count, (index, next) => `<xs:element name="e${next}" substitutionGroup="e${index}"/>`),
};

/** Documents that each bring in the next by `element`. The first is the entry. */
export function documentChain(element: "include" | "redefine" | "override", count: number) {
  return Array.from({ length: count + 1 }, (_, index) => ({
    uri: `file:///schemas/${index}.xsd`,
    content: schemaDocument(
      index < count
        ? `<xs:${element} schemaLocation="${index + 1}.xsd"/>`
        : '<xs:element name="r"/>',
    ),
  }));
}
