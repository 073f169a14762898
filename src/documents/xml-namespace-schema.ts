import type { Resource } from "./sources.js";

export const XML_NAMESPACE_SCHEMA_URI = "xsdc:xml.xsd";

/** The attributes of the XML namespace, for a schema that imports it without a local document. */
export const XML_NAMESPACE_SCHEMA: Resource = {
  absoluteUri: XML_NAMESPACE_SCHEMA_URI,
  uri: XML_NAMESPACE_SCHEMA_URI,
  content: `<schema xmlns="http://www.w3.org/2001/XMLSchema"
  targetNamespace="http://www.w3.org/XML/1998/namespace">
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attribute name="lang">
    <simpleType>
      <union memberTypes="language">
        <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
      </union>
    </simpleType>
  </attribute>
  <attribute name="space">
    <simpleType>
      <restriction base="NCName">
        <enumeration value="default"/>
        <enumeration value="preserve"/>
      </restriction>
    </simpleType>
  </attribute>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/>
    <attribute ref="xml:lang"/>
    <attribute ref="xml:space"/>
    <attribute ref="xml:id"/>
  </attributeGroup>
</schema>`,
};
