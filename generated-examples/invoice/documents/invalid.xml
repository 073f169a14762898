<?xml version="1.0" encoding="UTF-8"?>
<invoice xmlns="urn:example:invoice" xmlns:party="urn:example:party" number="2026-0412">
  <issued>2026-04-12</issued>
  <due>2026-02-30</due>
  <seller>
    <party:name>Beispiel Bürobedarf GmbH</party:name>
    <party:vatNumber>DE000000000</party:vatNumber>
    <party:address country="DE">
      <party:street>Musterstraße 1</party:street>
      <party:postalCode>20095</party:postalCode>
      <party:city>Hamburg</party:city>
    </party:address>
  </seller>
  <buyer>
    <party:name>Example Print &amp; Design</party:name>
    <party:address country="DE">
      <party:street>Musterweg 2</party:street>
      <party:postalCode>28195</party:postalCode>
      <party:city>Bremen</party:city>
    </party:address>
  </buyer>
  <payment>
    <iban>DE00000000000000000000</iban>
  </payment>
  <taxCategory code="standard" percent="19"/>
  <taxCategory code="reduced" percent="7"/>
  <line number="1" tax="standard">
    <description>Copy paper, A4</description>
    <quantity unit="box">10</quantity>
    <unitPrice>24.505</unitPrice>
  </line>
  <line number="2" tax="exempt">
    <description>Typography handbook</description>
    <quantity>2</quantity>
    <unitPrice>39.00</unitPrice>
  </line>
  <total>375.01</total>
</invoice>
