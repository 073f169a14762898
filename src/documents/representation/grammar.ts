// The schema for schema documents, as a table. Every element also takes foreign attributes.
import { SAXON_NAMESPACE } from "../../model/names.js";
import type { XsdVersion } from "../../model/schema.js";
import * as form from "./lexical-forms.js";
import type { AttributeRule, RuleSource } from "./rule.js";

function required(lexicalForm: form.LexicalForm): AttributeRule {
  return { ...lexicalForm, required: true };
}

function added(lexicalForm: form.LexicalForm): AttributeRule {
  return { ...lexicalForm, since: "1.1" };
}

const id = form.ncName;
const name = required(form.ncName);
const formChoice = form.oneOf("qualified", "unqualified");
const complexDerivations = form.derivationSet("extension", "restriction");
const allDerivations = form.derivationSet("extension", "restriction", "list", "union");
const blockSet = form.derivationSet("extension", "restriction", "substitution");
const xpathDefaultNamespace = added(form.token);
const occurs = { minOccurs: form.nonNegativeInteger, maxOccurs: form.integerOrUnbounded };
const valueConstraint = { default: form.string, fixed: form.string };
const localDeclaration = {
  name: form.ncName,
  ref: form.qName,
  form: formChoice,
  targetNamespace: added(form.anyUri),
};
const anyElement = {
  id,
  type: form.qName,
  ...valueConstraint,
  nillable: form.boolean,
  block: blockSet,
};
const anyAttribute = {
  id,
  type: form.qName,
  ...valueConstraint,
  inheritable: added(form.boolean),
};
const anyComplexType = {
  id,
  mixed: form.boolean,
  defaultAttributesApply: added(form.boolean),
};
const wildcard = {
  id,
  namespace: form.namespaceConstraint,
  notNamespace: added(form.excludedNamespaces),
  processContents: form.oneOf("skip", "lax", "strict"),
};
const elementWildcard = {
  ...wildcard,
  ...occurs,
  notQName: added(form.qNamesOr("##defined", "##definedSibling")),
};
const identityConstraint = { id, name, ref: added(form.qName) };
const derivation = { id, base: required(form.qName) };
// Not anyURI: a location may be spelled as a path, with a bare percent sign or brackets.
const schemaLocation = form.token;
const location = { id, schemaLocation: required(schemaLocation) };
const test = { id, test: form.string, xpathDefaultNamespace };
const xpath = { id, xpath: required(form.string), xpathDefaultNamespace };

const REDEFINABLE = "topSimpleType|topComplexType|topGroup|topAttributeGroup";
const DEFINITION = `${REDEFINABLE}|topElement|topAttribute|notation`;
const FACET =
  "minExclusive|minInclusive|maxExclusive|maxInclusive|totalDigits|fractionDigits|length|" +
  "minLength|maxLength|enumeration|whiteSpace|pattern|assertion|explicitTimezone";
const ATTRIBUTES = "attribute|attributeGroup* anyAttribute?";
const COMPLEX_CONTENT = `openContent? group|all|choice|sequence? ${ATTRIBUTES} assert*`;
const COMPLEX_TYPE = `annotation? simpleContent|complexContent! ${COMPLEX_CONTENT}`;
const SIMPLE_TYPE = "annotation? restriction|list|union";
const ELEMENT = "annotation? simpleType|complexType? alternative* unique|key|keyref*";
const PARTICLES = "annotation? element|group|choice|sequence|any*";
const ALL_PARTICLES = "annotation? elementInAll|anyInAll|groupInAll*";
const SELECTOR_AND_FIELDS = "annotation? selector field+";

function leaf(attributes: Record<string, AttributeRule>): RuleSource {
  return { attributes, content: "annotation?" };
}

function facet(value: form.LexicalForm): RuleSource {
  return leaf({ id, value: required(value), fixed: form.boolean });
}

function use(element: string, description: string): RuleSource {
  return { element, description };
}

export const GRAMMAR: Readonly<Record<string, RuleSource>> = {
  schema: {
    attributes: {
      id,
      targetNamespace: form.namespaceName,
      version: form.token,
      "xml:lang": form.language,
      elementFormDefault: formChoice,
      attributeFormDefault: formChoice,
      blockDefault: blockSet,
      finalDefault: allDerivations,
      defaultAttributes: added(form.qName),
      xpathDefaultNamespace,
    },
    content: `include|import|redefine|override|annotation* defaultOpenContent? ${DEFINITION}|annotation*`,
  },
  include: leaf(location),
  import: leaf({ id, namespace: form.namespaceName, schemaLocation }),
  redefine: { attributes: location, content: `${REDEFINABLE}|annotation*` },
  override: { since: "1.1", attributes: location, content: `${DEFINITION}|annotation*` },
  notation: leaf({ id, name, public: form.token, system: form.anyUri }),

  annotation: { attributes: { id }, content: "appinfo|documentation*" },
  appinfo: { attributes: { source: form.anyUri } },
  documentation: { attributes: { source: form.anyUri, "xml:lang": form.language } },

  // Element declarations
  topElement: {
    ...use("element", 'a top-level "element"'),
    attributes: {
      name,
      ...anyElement,
      substitutionGroup: form.widened(form.qName, form.qNames),
      abstract: form.boolean,
      final: complexDerivations,
    },
    content: ELEMENT,
  },
  element: {
    description: 'a local "element"',
    attributes: { ...localDeclaration, ...anyElement, ...occurs },
    content: ELEMENT,
  },
  elementInAll: {
    ...use("element", 'an "element" in "all"'),
    attributes: {
      ...localDeclaration,
      ...anyElement,
      minOccurs: form.widened(form.zeroOrOne, occurs.minOccurs),
      maxOccurs: form.widened(form.zeroOrOne, occurs.maxOccurs),
    },
    content: ELEMENT,
  },
  alternative: {
    since: "1.1",
    attributes: { ...test, type: form.qName },
    content: "annotation? simpleType|complexType?",
  },
  unique: {
    withRef: "identityReference",
    attributes: identityConstraint,
    content: SELECTOR_AND_FIELDS,
  },
  key: {
    withRef: "identityReference",
    attributes: identityConstraint,
    content: SELECTOR_AND_FIELDS,
  },
  keyref: {
    withRef: "identityReference",
    attributes: { ...identityConstraint, refer: required(form.qName) },
    content: SELECTOR_AND_FIELDS,
  },
  identityReference: {
    description: 'an identity constraint with "ref"',
    since: "1.1",
    ...leaf({ id, ref: required(form.qName) }),
  },
  selector: leaf(xpath),
  field: leaf(xpath),

  // Attribute declarations
  topAttribute: {
    ...use("attribute", 'a top-level "attribute"'),
    attributes: { name, ...anyAttribute },
    content: "annotation? simpleType?",
  },
  attribute: {
    attributes: {
      ...localDeclaration,
      ...anyAttribute,
      use: form.oneOf("optional", "required", "prohibited"),
    },
    content: "annotation? simpleType?",
  },
  topAttributeGroup: {
    ...use("attributeGroup", 'a top-level "attributeGroup"'),
    attributes: { id, name },
    content: `annotation? ${ATTRIBUTES}`,
  },
  attributeGroup: {
    description: 'an "attributeGroup" reference',
    ...leaf({ id, ref: required(form.qName) }),
  },
  anyAttribute: leaf({
    ...wildcard,
    notQName: added(form.qNamesOr("##defined")),
  }),

  // Complex types
  topComplexType: {
    ...use("complexType", 'a top-level "complexType"'),
    attributes: {
      name,
      ...anyComplexType,
      abstract: form.boolean,
      block: complexDerivations,
      final: complexDerivations,
    },
    content: COMPLEX_TYPE,
  },
  complexType: {
    description: 'a local "complexType"',
    attributes: anyComplexType,
    content: COMPLEX_TYPE,
  },
  simpleContent: {
    attributes: { id },
    content: "annotation? simpleContentRestriction|simpleContentExtension",
  },
  simpleContentRestriction: {
    ...use("restriction", 'a "restriction" of simple content'),
    attributes: derivation,
    content: `annotation? simpleType? ${FACET}|preprocess* ${ATTRIBUTES} assert*`,
  },
  simpleContentExtension: {
    ...use("extension", 'an "extension" of simple content'),
    attributes: derivation,
    content: `annotation? ${ATTRIBUTES} assert*`,
  },
  complexContent: {
    attributes: { id, mixed: form.boolean },
    content: "annotation? complexContentRestriction|complexContentExtension",
  },
  complexContentRestriction: {
    ...use("restriction", 'a "restriction" of complex content'),
    attributes: derivation,
    content: `annotation? ${COMPLEX_CONTENT}`,
  },
  complexContentExtension: {
    ...use("extension", 'an "extension" of complex content'),
    attributes: derivation,
    content: `annotation? ${COMPLEX_CONTENT}`,
  },
  assert: { since: "1.1", ...leaf(test) },
  openContent: {
    since: "1.1",
    attributes: { id, mode: form.oneOf("none", "interleave", "suffix") },
    content: "annotation? anyInOpenContent?",
  },
  defaultOpenContent: {
    since: "1.1",
    attributes: { id, mode: form.oneOf("interleave", "suffix"), appliesToEmpty: form.boolean },
    content: "annotation? anyInOpenContent",
  },
  anyInOpenContent: {
    ...use("any", 'the "any" of open content'),
    ...leaf({ ...wildcard, notQName: elementWildcard.notQName }),
  },

  // Model groups
  topGroup: {
    ...use("group", 'a top-level "group"'),
    attributes: { id, name },
    content: "annotation? allInGroup|choiceInGroup|sequenceInGroup",
  },
  allInGroup: { ...use("all", 'the "all" of a group'), attributes: { id }, content: ALL_PARTICLES },
  choiceInGroup: {
    ...use("choice", 'the "choice" of a group'),
    attributes: { id },
    content: PARTICLES,
  },
  sequenceInGroup: {
    ...use("sequence", 'the "sequence" of a group'),
    attributes: { id },
    content: PARTICLES,
  },
  group: {
    description: 'a "group" reference',
    ...leaf({ id, ref: required(form.qName), ...occurs }),
  },
  all: {
    attributes: {
      id,
      minOccurs: form.zeroOrOne,
      maxOccurs: form.widened(form.one, form.zeroOrOne),
    },
    content: ALL_PARTICLES,
  },
  choice: { attributes: { id, ...occurs }, content: PARTICLES },
  sequence: { attributes: { id, ...occurs }, content: PARTICLES },
  any: leaf(elementWildcard),
  anyInAll: { ...use("any", '"any" in "all"'), since: "1.1", ...leaf(elementWildcard) },
  groupInAll: {
    ...use("group", '"group" in "all"'),
    since: "1.1",
    ...leaf({ id, ref: required(form.qName), minOccurs: form.one, maxOccurs: form.one }),
  },

  // Simple types
  topSimpleType: {
    ...use("simpleType", 'a top-level "simpleType"'),
    attributes: {
      id,
      name,
      final: form.widened(form.derivationSet("restriction", "list", "union"), allDerivations),
    },
    content: SIMPLE_TYPE,
  },
  simpleType: { description: 'a local "simpleType"', attributes: { id }, content: SIMPLE_TYPE },
  restriction: {
    description: 'the "restriction" of a simple type',
    attributes: { id, base: form.qName },
    content: `annotation? simpleType? ${FACET}|preprocess*`,
  },
  list: { attributes: { id, itemType: form.qName }, content: "annotation? simpleType?" },
  union: { attributes: { id, memberTypes: form.qNames }, content: "annotation? simpleType*" },

  // Facets
  minExclusive: facet(form.string),
  minInclusive: facet(form.string),
  maxExclusive: facet(form.string),
  maxInclusive: facet(form.string),
  totalDigits: facet(form.positiveInteger),
  fractionDigits: facet(form.nonNegativeInteger),
  length: facet(form.nonNegativeInteger),
  minLength: facet(form.nonNegativeInteger),
  maxLength: facet(form.nonNegativeInteger),
  whiteSpace: facet(form.oneOf("preserve", "replace", "collapse")),
  enumeration: leaf({ id, value: required(form.string) }),
  pattern: leaf({ id, value: required(form.string) }),
  assertion: { since: "1.1", ...leaf(test) },
  explicitTimezone: {
    since: "1.1",
    ...facet(form.oneOf("optional", "required", "prohibited")),
  },

  // Saxon's extensions
  preprocess: {
    namespace: SAXON_NAMESPACE,
    description: '"saxon:preprocess"',
    since: "1.1",
    ...leaf({ id, action: required(form.string), reverse: form.string, xpathDefaultNamespace }),
  },
  param: {
    namespace: SAXON_NAMESPACE,
    description: '"saxon:param"',
    ...leaf({
      id,
      name: required(form.qName),
      as: form.string,
      select: form.string,
      xpathDefaultNamespace,
    }),
  },
};

/** The attributes of the XML namespace, which any element may have. */
export const XML_ATTRIBUTES: ReadonlyMap<string, form.LexicalForm> = new Map([
  ["lang", form.languageOrEmpty],
  ["space", form.oneOf("default", "preserve")],
  ["base", form.anyUri],
]);

/** The local names of the facets, each with the version that added it. */
export function facetVersions(): Map<string, XsdVersion | undefined> {
  return new Map(FACET.split("|").map((facetName) => [facetName, GRAMMAR[facetName]!.since]));
}
