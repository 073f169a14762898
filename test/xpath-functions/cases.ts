/**
 * An expression, and the string values of its items with "|" between them: "()" for none, and
 * "err:" with the code for an error.
 */
export type Cases = [expression: string, expected: string][];

/** The context item is its document element. */
export const DOCUMENT =
  `<shelf xmlns:p="urn:p" xml:lang="de-CH" xml:base="https://example.org/a/b">` +
  `<book xml:id="b1" n="2" m="1">Emil</book><book m="1" n="2" xml:id="b2">Momo</book>` +
  `<p:map p:scale="25" xml:base="../maps/" xml:lang="FR"> old  town </p:map>` +
  `<note xmlns="urn:d"/>` +
  `<box><x a="1" b="2">t<y/></x><x b="2" a="1">t<y/></x><x a="1" b="3">t<y/></x>` +
  `<x a="1" b="2"><y/>t</x><x a="1">t<y/></x></box>` +
  `</shelf>`;

export const CODEPOINTS = "'http://www.w3.org/2005/xpath-functions/collation/codepoint'";
