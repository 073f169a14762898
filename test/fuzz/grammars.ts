import { builtInTypeNames, functionCalls } from "./vocabulary.js";
import { type Grammar, words } from "./grammar.js";

const VALUES: Grammar = {
  count: words("1 0 1 2 2 3 5 100 65536 2147483648 9007199254740993 99999999999999999999999"),
  value: [
    ...["1", "", " ", "a b", "1 2 3", "«count»", "-«count»", "«count».«count»", "1e«count»"],
    ...words(`a ab aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa 0 -0 .5 INF NaN true p:a xs:int é 𝒳 0A QQ==
      2024-02-29 -«count»000-01-01 2024-12-31T24:00:00Z 12:00:00.«count»+14:00 --02-29 ---31 2024-01
      P«count»Y -P«count»DT«count»S PT0S http://a/%zz __proto__ constructor`),
  ],
  builtIn: ["xs:string", ...builtInTypeNames],
};

export const PATTERN: Grammar = {
  ...VALUES,
  pattern: ["a", "«piece»«piece*»", "«piece»«piece*»", "«piece*»|«pattern»"],
  piece: ["«atom»", "«atom»«quantifier»"],
  quantifier: words("? * + {«count»} {«count»,} {0,«count»} {1,«count»} {2,3} {«count»,«count»}"),
  atom: ["a", "b", ".", "é", "𝒳", "^", "«escape»", "«set»", "(«pattern»)", "(«pattern»)"],
  set: ["[ab]", "[«member»«member*»]", "[^«member»«member*»]", "[«member»«member*»-«set»]"],
  member: words(String.raw`a a-z 0-9 - é-𝒳 \t-\| ^ «escape»`),
  escape: words(String.raw`\d \D \w \W \s \S \i \I \c \C \n \- \[ \\ \p{«class»} \P{«class»}`),
  class: words("L Lu Nd C Cn Cs Z IsBasicLatin IsGreek IsHighSurrogates IsPrivateUse IsNone"),
};

export const XPATH: Grammar = {
  ...PATTERN,
  expression: [
    ...["«operand»", "«call»", "«call»", "«call»", "«path»", "-«operand»"],
    ...Array<string>(3).fill("«operand» «operator» «operand»"),
    "if («expression») then «expression» else «expression»",
    "for $v in «expression» return ($v, «expression»)",
    "«quantified» $v in «expression» satisfies $v «operator» «operand»",
    "«operand» «cast» as «builtIn»«optional?»",
    "«operand» «typeTest» «itemType»«occurrence?»",
    "matches(«operand», '«search»', '«flag*»')",
    "replace('«value»', '«search»', '$«count»', '«flag*»')",
    "tokenize('«value»', concat('«search»', @m))",
  ],
  operand: [
    ...words("1 «count» «count».5 1e«count» '«value»' '«value»' () . $value @n a («path») «call»"),
    ...["«builtIn»('«value»')", "«typed»", "«typed»", "(«expression»)", "(«operand», «operand»)"],
  ],
  typed: words(`xs:date('2024-02-29Z') xs:dateTime('«count»000-12-31T24:00:00') xs:time('12:00:00')
    xs:dayTimeDuration('PT«count»S') xs:yearMonthDuration('-P«count»M') xs:double('NaN')
    xs:float('-INF') xs:QName('xs:a') xs:hexBinary('0A') xs:untypedAtomic('«value»')`),
  call: ["true()", ...functionCalls],
  operator: words(
    "+ - * div idiv mod = != < >= eq ne lt ge is << >> and or to | intersect except ,",
  ),
  path: words("a «step» «step»/«path» «step»//«path» /«step» «step»[«expression»] «step»/«call»"),
  step: words(". .. a b * @* @n *:a xs:* «kind» «axis»::* «axis»::«kind»"),
  axis: words(`child descendant attribute self parent ancestor-or-self following preceding
    following-sibling preceding-sibling namespace`),
  kind: words(`node() text() comment() element() element(a,«builtIn») attribute(*,«builtIn»)
    schema-element(r) document-node(element(r)) processing-instruction(a)`),
  itemType: words("item() «builtIn» «kind» empty-sequence()"),
  search: words(String.raw`a «pattern» ^«pattern»$ («pattern»)\1 («pattern»)*?b`),
  quantified: words("some every"),
  cast: words("cast castable"),
  typeTest: ["instance of", "treat as"],
  optional: ["?"],
  occurrence: words("? * +"),
  flag: words("i s m x"),
};

/** Characters stand for bytes. */
export const DOCUMENT: Grammar = {
  ...VALUES,
  document: ["«mark?»«declaration?»«misc?»«doctype?»«element»«misc?»"],
  mark: ["", "", "", "", "\xef\xbb\xbf", "\xef\xbb\xbf", "\xff\xfe"],
  declaration: ['<?xml version="1.«bit»"?>', '<?xml version="1.«bit»" encoding="«encoding»"?>'],
  bit: ["0", "1"],
  encoding: words("UTF-8 utf-8 ISO-8859-1 US-ASCII UTF-16 Shift_JIS windows-1252 GBK ISO-2022-JP"),
  misc: ["\n", "\r\n", "<!--«text*»-->", "<?a «text*»?>"],
  doctype: ['<!DOCTYPE a [«markup*»«markup*»<!ENTITY e "e"><!ENTITY f "&e;">]>'],
  markup: [
    ...["«misc»", "%e;", '<!ENTITY «entity» "«text*»">', "<!ENTITY «entity» '«element»'>"],
    ...["<!ENTITY % e '«markup»'>", '<!ENTITY «entity» SYSTEM "e">', '<!NOTATION n PUBLIC "n">'],
    ...["<!ELEMENT a ((a|b)*,c?)>", '<!ATTLIST a «name» «attributeType» "«text*»">'],
  ],
  attributeType: words("CDATA NMTOKENS ID (a|b)"),
  entity: words("e f"),
  element: [
    "<a/>",
    "<«name»«attribute*»/>",
    '<a xmlns:p="u"«attribute*»>«content*»</a>',
    '<p:b xmlns:p="u"«attribute?»>«content*»«content*»</p:b >',
    '<b xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="«builtIn»">«value»</b>',
  ],
  attribute: [' «name»="«text*»"', "\n«name» = '«value»'"],
  name: words("a b c d p:a p:b xmlns xmlns:p xml:lang __proto__ \xc3\xa9"),
  content: ["«text»", "«element»", "«element»", "«misc»", "<![CDATA[«text*»]]>"],
  text: [
    ...["a", " ", "\r", "\r\n", "\t", "]", "]]", "-", ">", "\xc2\x85", "\xe2\x80\xa8"],
    ...words("&amp; &#13; &#x1F600; &#38;#60; &«entity»; \xc3\xa9 \xf0\x9f\x98\x80"),
  ],
  fragment: [
    ...words(
      "«content» «markup» «attribute» «value» «declaration» < & &# &#«count»; ]]> <! <? : ' \"",
    ),
    ...["\0", "\x80", "\xc3", "\xed\xa0\x80", "\xef\xbf\xbf", "\xf4\x90\x80\x80"],
  ],
};

export const SCHEMA: Grammar = {
  ...PATTERN,
  schema: [
    '<xs:simpleType name="S">«simple»</xs:simpleType><xs:element name="r" type="«complexName»"/>' +
      '<xs:complexType name="B"«mixed?»>«model?»«attribute?»</xs:complexType>' +
      '<xs:complexType name="T">«derived»</xs:complexType>' +
      '<xs:group name="G"><xs:choice>«local*»</xs:choice></xs:group>' +
      '<xs:element name="h"/>«global?»',
  ],
  global: [
    '<xs:element name="m" substitutionGroup="«name»" type="«type»"«flag?»/>',
    '<xs:element name="m" type="B"><xs:alternative test="«test»" type="«type»"/></xs:element>',
    '<xs:element name="m"><xs:complexType>«model»«attribute?»</xs:complexType>«key»</xs:element>',
    '<xs:attributeGroup name="A">«attribute*»</xs:attributeGroup>',
    '<xs:complexType name="C"><xs:simpleContent><xs:extension base="«type»">«attribute?»</xs:extension></xs:simpleContent></xs:complexType>',
  ],
  simple: [
    '<xs:restriction base="xs:string"/>',
    '<xs:restriction base="«builtIn»">«facet?»</xs:restriction>',
    "<xs:restriction><xs:simpleType>«simple»</xs:simpleType>«facet?»«facet?»</xs:restriction>",
    '<xs:list itemType="«builtIn»"/>',
    '<xs:union memberTypes="«builtIn»"><xs:simpleType>«simple»</xs:simpleType></xs:union>',
  ],
  facet: [
    '<xs:«countFacet» value="«count»"/>',
    '<xs:«valueFacet» value="«value»"/>',
    '<xs:pattern value="«pattern»"/>',
    '<xs:whiteSpace value="collapse"/>',
    '<xs:assertion test="$value"/>',
  ],
  countFacet: words("length minLength maxLength totalDigits fractionDigits"),
  valueFacet: words("enumeration enumeration minInclusive maxExclusive"),
  derived: [
    "«model»«attribute?»«assert?»",
    '<xs:openContent mode="«mode»"><xs:any«wildcard?»/></xs:openContent>«model»',
    '<xs:complexContent><xs:extension base="B">«model?»«attribute?»</xs:extension></xs:complexContent>',
    '<xs:complexContent><xs:restriction base="B">«model?»«attribute?»</xs:restriction></xs:complexContent>',
  ],
  model: ["<xs:sequence/>", "«group»", "«group»", "«group»", "<xs:all>«local*»</xs:all>"],
  group: [
    "<xs:sequence«occurs?»>«particle*»</xs:sequence>",
    "<xs:choice«occurs?»>«particle*»</xs:choice>",
  ],
  particle: ["«local»", "«local»", "«group»", '<xs:group ref="G"«occurs?»/>'],
  local: [
    '<xs:element name="«name»"«occurs?»/>',
    '<xs:element name="«name»" type="«type»"«occurs?»«flag?»/>',
    '<xs:element ref="h"«occurs?»/>',
    "<xs:any«wildcard?»«occurs?»/>",
  ],
  occurs: [
    ...[' minOccurs="0"', ' maxOccurs="unbounded"', ' minOccurs="0" maxOccurs="«count»"'],
    ...[' minOccurs="«count»" maxOccurs="unbounded"', ' minOccurs="2" maxOccurs="3"'],
  ],
  wildcard: [
    ...[' processContents="lax"', ' processContents="skip"', ' namespace="##other"'],
    ...[' notNamespace="u"', ' notQName="a ##defined"'],
  ],
  attribute: [
    '<xs:attribute name="«name»" type="S" use="required"/>',
    '<xs:attribute name="«name»" type="«builtIn»" inheritable="true"/>',
    '<xs:attribute name="«name»" type="S" default="«value»"/>',
    "<xs:anyAttribute«wildcard?»/>",
  ],
  key: [
    '<xs:key name="k">«fields»</xs:key>',
    '<xs:unique name="k">«fields»</xs:unique><xs:keyref name="f" refer="k">«fields»</xs:keyref>',
  ],
  fields: ['<xs:selector xpath="«selector»"/><xs:field xpath="«field»"/>'],
  selector: words(". * .//* a|b .//a/b"),
  field: words(". @a @* a .//b/@a"),
  assert: ['<xs:assert test="«test»"/>'],
  test: ["@a", "@a = 1", "count(*) gt 1", "data(*)"],
  flag: [' nillable="true"', ' nillable="true"', ' default="«value»"', ' fixed="«value»"'],
  mixed: [' mixed="true"', ' block="#all"', ' mixed="false"'],
  mode: words("interleave suffix"),
  name: words("a b c d h m r __proto__"),
  complexName: words("T T B"),
  type: words("S T B «builtIn»"),
  instance: ["<r«given?»>«child*»</r>", "<r>«child*»«child*»</r>", "<m«given?»>«child*»</m>"],
  child: [
    "<a/>",
    "<«name»«given?»/>",
    "<b>«value»</b>",
    "<h«given?»>«child*»</h>",
    "<a>«value»</a>",
  ],
  given: [
    ' «name»="«value»"',
    ' xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="«complexName»"',
    ' xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"',
  ],
  fragment: words("«global» «particle» «attribute» «facet» «key» «occurs» «flag» «value» «type»"),
};
