/** A kind of document for `shapes.xsd`. Its length is proportional to `n`. */
export interface Shape {
  name: string;
  /** `n` at 1 times the size. */
  size: number;
  document: (n: number) => string;
  /** The number of errors. A faulty document is only validated. */
  errors?: (n: number) => number;
  /** Written to `createValidator` in chunks of this many bytes, and only validated. */
  chunk?: number;
  /** Not serialized: the value has lost the shape, or repeats what the document says once. */
  isReadOnly?: boolean;
  /** `serialize` turns a `bigint` into text, which the engine does in more than linear time. */
  printsBigint?: boolean;
}

function times(n: number, part: (index: number) => string): string {
  return Array.from({ length: n }, (_, index) => part(index)).join("");
}

/** Texts of one length that differ at the end. V8 hashes a string this long by its length alone. */
const longText = (index: number): string => "x".repeat(16_400) + String(index).padStart(6, "0");
const sevens = (n: number): string => "7".repeat(n);
const declarations = (n: number): string => times(n, (i) => ` xmlns:p${i}="urn:${i}"`);
const nested = (name: string, n: number, inside = ""): string =>
  `<${name}>${inside}`.repeat(n) + `</${name}>`.repeat(n);
const each = (n: number): number => n;

// prettier-ignore
export const shapes: Shape[] = [
  { name: "depth", size: 5000, document: (n) => nested("nest", n) },
  { name: "depth under a wildcard", size: 5000, document: (n) => `<open>${nested("x", n)}</open>` },
  { name: "entity expansion", size: 3000, isReadOnly: true, document: (n) => `<!DOCTYPE text [<!ENTITY a "text"><!ENTITY b "&a;&a;">]><text>${"&b;".repeat(n)}</text>` },
  { name: "entity declarations", size: 5000, isReadOnly: true, document: (n) => `<!DOCTYPE text [${times(n, (i) => `<!ENTITY e${i} "x">`)}]><text>${times(n, (i) => `&e${i};`)}</text>` },
  { name: "long name", size: 500_000, document: (n) => `<open>${nested("x".repeat(n), 1)}</open>` },
  { name: "long namespace", size: 5000, isReadOnly: true, document: (n) => `<open xmlns:p="urn:${"x".repeat(20 * n)}">${times(n, (i) => `<p:e${i % 50} p:a="" p:b=""/>`)}</open>` },
  { name: "long namespace of many attributes", size: 5000, isReadOnly: true, document: (n) => `<open xmlns:p="urn:${"x".repeat(20 * n)}"${times(n, (i) => ` p:a${i}=""`)}/>` },
  { name: "long value", size: 30_000, document: (n) => `<token>${"word &amp;\r\n".repeat(n)}</token>` },
  { name: "long attribute value", size: 15_000, document: (n) => `<open a="${"word >&amp;\n".repeat(n)}"/>` },
  { name: "long base64", size: 20_000, document: (n) => `<binary>${`${"QUJD".repeat(19)}\n`.repeat(n)}</binary>` },
  { name: "long list", size: 50_000, document: (n) => `<list>${"12 ".repeat(n)}</list>` },
  { name: "wide assertion tree", size: 10_000, document: (n) => `<sum>${"<n>1</n>".repeat(n)}</sum>` },
  { name: "deep assertion tree", size: 5000, document: (n) => nested("tree", n) },
  { name: "many attributes", size: 5000, document: (n) => `<open${times(n, (i) => ` a${i}="1"`)}/>` },
  { name: "many namespace declarations", size: 3000, document: (n) => `<open${declarations(n)}${times(n, (i) => ` p${i}:a="p${i}:b"`)}/>` },
  { name: "nested namespace declarations", size: 3000,
    document: (n) => `<open>${times(n, (i) => `<p${i}:e xmlns:p${i}="urn:${i}" a="p${i}:b">`)}${times(n, (i) => `</p${n - 1 - i}:e>`)}</open>` },
  { name: "one namespace declared often among many", size: 3500,
    document: (n) => `<open><x${declarations(n)} a="${times(n, (i) => `p${i}:a `)}">${'<y xmlns:q="urn:q">q:a</y>'.repeat(n)}</x></open>` },
  { name: "namespaces of many QNames", size: 3000, document: (n) => `<qnames${declarations(n)}>${times(n, (i) => `<q>p${i}:a</q>`)}</qnames>` },
  { name: "namespaces around assertions", size: 4000, document: (n) => `<open${declarations(n)}>${"<tree/><chosen>1</chosen>".repeat(n)}</open>` },
  { name: "many errors on one line", size: 5000, errors: each, document: (n) => `<nest>${"<n>x</n>".repeat(n)}</nest>` },
  { name: "many errors in depth", size: 5000, errors: each, document: (n) => nested("nest", n, "<n>x</n>") },
  { name: "many errors in one tag", size: 5000, errors: each, document: (n) => `<nest${times(n, (i) => ` b${i}=""`)}/>` },
  { name: "many errors among namespaces", size: 5000, errors: each, document: (n) => `<closed${declarations(n)}>${'<row><n xmlns="urn:x"/></row>'.repeat(n)}</closed>` },
  { name: "a value a byte at a time", size: 50_000, chunk: 1, document: (n) => `<decimal>${sevens(n)}</decimal>` },
  { name: "markup a byte at a time", size: 20_000, chunk: 1, document: (n) => `<open a="${">".repeat(n)}"><!--${">".repeat(n)}--><x><![CDATA[${">".repeat(n)}]]></x></open>` },
  { name: "long decimal with facets", size: 500_000, document: (n) => `<decimal>${sevens(n)}.${"0".repeat(n)}1</decimal>` },
  { name: "long double", size: 500_000, isReadOnly: true, document: (n) => `<double>0.${sevens(n)}e-${"0".repeat(n)}1</double>` },
  { name: "long integer", size: 50_000, printsBigint: true, document: (n) => `<integer>${sevens(n)}</integer>` },
  { name: "long numbers as keys", size: 500_000, document: (n) => `<keys><ref>0${sevens(n)}.0</ref><key>${sevens(n)}</key></keys>` },
  { name: "long year", size: 200_000, document: (n) => `<date>${sevens(n)}-12-31T23:00:00-05:00</date>` },
  { name: "long duration", size: 50_000, document: (n) => `<duration>P${sevens(n)}Y${sevens(n)}DT0.${sevens(n)}S</duration>` },
  { name: "IDs and forward references", size: 5000, document: (n) => `<ids>${times(n, (i) => `<ref>i${i}</ref>`)}${times(n, (i) => `<id>i${i}</id>`)}</ids>` },
  { name: "long IDs", size: 100, document: (n) => `<ids>${times(n, (i) => `<ref>${longText(i)}</ref>`)}${times(n, (i) => `<id>${longText(i)}</id>`)}</ids>` },
  { name: "keys in deep scopes", size: 5000, document: (n) => times(n, (i) => `<scope key="${i}" ref="${n - 1}">`) + "</scope>".repeat(n) },
  { name: "nested counted groups", size: 5000, document: (n) => `<counted>${"<a/>".repeat(n)}</counted>` },
  { name: "counted groups with narrow bounds", size: 5000, document: (n) => `<exact>${"<a/>".repeat(n)}</exact>` },
  { name: "counted groups with large minimums", size: 5000, document: (n) => `<minimums>${"<a/>".repeat(n)}</minimums>` },
  { name: "xs:all", size: 10_000, document: (n) => `<all>${times(n, (i) => `<${"ponmlkjihgfedcba"[i % 16]}/>`)}</all>` },
  { name: "(a+)+b, matched", size: 1_000_000, document: (n) => `<pattern>${"a".repeat(n)}b</pattern>` },
  { name: "(a+)+b, not matched", size: 1_000_000, errors: () => 1, document: (n) => `<pattern>${"a".repeat(n)}</pattern>` },
];
