/** One root for each kind of content that a limit bears on. `x` is tested with `test`. */
export function limitSchema(test = "true()") {
  return `
    <xs:element name="any"/>
    <xs:element name="blob" type="xs:base64Binary"/>
    <xs:element name="line" type="xs:string"/>
    <xs:element name="n"><xs:complexType><xs:sequence>
      <xs:element ref="n" minOccurs="0"/><xs:element name="v" type="xs:int" minOccurs="0"/>
    </xs:sequence></xs:complexType></xs:element>
    <xs:element name="m"><xs:complexType mixed="true"><xs:sequence>
      <xs:element ref="m" minOccurs="0"/>
    </xs:sequence></xs:complexType></xs:element>
    <xs:element name="x"><xs:complexType>
      <xs:sequence><xs:element name="i" type="xs:string" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
      <xs:assert test="${test}"/>
    </xs:complexType></xs:element>`;
}
