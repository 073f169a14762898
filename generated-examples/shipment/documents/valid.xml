<?xml version="1.0" encoding="UTF-8"?>
<shipment xmlns="urn:example:shipment" mode="road" pickup="2025-03-03" delivery="2025-03-05">
  <piece kind="box">
    <net>9.5</net>
    <gross>10</gross>
  </piece>
  <piece kind="drum">
    <net>180</net>
    <gross>197.5</gross>
    <litres>200</litres>
  </piece>
  <piece kind="pallet">
    <net>480</net>
    <gross>505</gross>
    <cartons>40</cartons>
  </piece>
</shipment>
