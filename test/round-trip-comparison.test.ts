// The conformance run is only as good as the comparison that judges its round trips.
import { expect, it } from "vitest";
import { comparer, readDocument } from "./conformance/laws/comparison.js";
import { compileSchema } from "./support/schemas.js";

const compare = comparer(
  await compileSchema(`
    <xs:element name="r"><xs:complexType>
      <xs:choice minOccurs="0" maxOccurs="unbounded">
        <xs:element name="text" type="xs:string" nillable="true"/>
        <xs:element name="token" type="xs:token" default="none"/>
        <xs:element name="decimal" type="xs:decimal"/>
        <xs:element name="name" type="xs:QName"/>
        <xs:element name="list"><xs:simpleType><xs:list itemType="xs:double"/></xs:simpleType></xs:element>
        <xs:element name="all"><xs:complexType><xs:all>
          <xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int"/>
        </xs:all></xs:complexType></xs:element>
        <xs:element name="mixed"><xs:complexType mixed="true"><xs:sequence>
          <xs:element name="a"/>
        </xs:sequence></xs:complexType></xs:element>
        <xs:element name="flags"><xs:complexType>
          <xs:attribute name="on" type="xs:boolean" default="true"/>
          <xs:attribute name="note" type="xs:string"/>
        </xs:complexType></xs:element>
        <xs:any namespace="##other" processContents="skip"/>
      </xs:choice>
    </xs:complexType></xs:element>`),
);

function difference(before: string, after: string) {
  const start = `<r xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:p="urn:p" xmlns:q="urn:q"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">`;
  return compare(readDocument(`${start}${before}</r>`), readDocument(`${start}${after}</r>`));
}

it.each([
  [`<text/><token>a</token>`, `<text/>`, "2 child elements became 1"],
  [`<text/>`, `<text/><text/>`, "1 child elements became 2"],
  [`<text/><token>a</token>`, `<token>a</token><text/>`, "text became token"],
  [`<text>a</text><text>b</text>`, `<text>b</text><text>a</text>`, `"a" became "b"`],
  [`<all><a>1</a><b>2</b></all>`, `<all><b>1</b><a>2</a></all>`, `"1" became "2"`],
  [`<p:x/>`, `<q:x/>`, "{urn:p}x became {urn:q}x"],
  [`<flags note="a"/>`, `<flags/>`, `note: "a" became nothing`],
  [`<flags/>`, `<flags note=""/>`, `note: nothing became ""`],
  [`<flags note="a"/><flags/>`, `<flags/><flags note="a"/>`, "became nothing"],
  [`<flags on="true"/>`, `<flags/>`, "became nothing"],
  [`<flags/>`, `<flags on="false"/>`, `nothing became "false"`],
  [`<flags note="&#9;"/>`, `<flags note="\t"/>`, `became " "`],
  [`<text>01</text>`, `<text>1</text>`, `"01" became "1"`],
  [`<text> a</text>`, `<text>a</text>`, `" a" became "a"`],
  [`<text xsi:nil="true"/>`, `<text/>`, "xsi:nil"],
  [`<text xsi:type="xs:token"/>`, `<text/>`, "xsi:type"],
  [`<token/>`, `<token>other</token>`, `"" became "other"`],
  [`<decimal>9007199254740993</decimal>`, `<decimal>9007199254740992</decimal>`, "text"],
  [`<decimal>10</decimal>`, `<decimal>1</decimal>`, "text"],
  [`<list>1 2</list>`, `<list>2 1</list>`, "text"],
  [`<name>p:x</name>`, `<name xmlns:p="urn:q">p:x</name>`, "other namespace bindings"],
  [`<mixed>x<a/></mixed>`, `<mixed><a/>x</mixed>`, `"x" became ""`],
  [`<mixed><a/></mixed>`, `<mixed> <a/></mixed>`, `"" became " "`],
  [`<p:x><y/></p:x>`, `<p:x> <y/></p:x>`, `"" became " "`],
  [`<p:x a="q:y"/>`, `<p:x a="q:y" xmlns:q="urn:z"/>`, "other namespace bindings"],
])("notices that %s became %s", (before, after, message) => {
  expect(difference(before, after)).toContain(message);
});

it.each([
  [`<text>a<!-- b --><![CDATA[<]]></text>`, `\n  <text>a&lt;</text>\n`],
  [`<all><b>2</b><a>1</a></all>`, `<all><a>1</a><b>2</b></all>`],
  [`<flags/><token/>`, `<flags on="1"/><token>none</token>`],
  [`<text xsi:nil="false" xsi:type="xs:string" xsi:schemaLocation="a b"/>`, `<text/>`],
  [`<decimal> +01.50</decimal><list>1e1  INF</list>`, `<decimal>1.5</decimal><list>10 INF</list>`],
  [`<name>p:x</name><p:x/>`, `<name xmlns:z="urn:p">z:x</name><x xmlns="urn:p"/>`],
])("lets %s become %s", (before, after) => {
  expect(difference(before, after)).toBeUndefined();
});
