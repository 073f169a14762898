// Inputs on which `npm run fuzz` once found a crash or a hang.
import { expect, test } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

test("a particle behind an empty choice leaves the other names usable", async () => {
  const module = await loadSchema(`<xs:element name="r"><xs:complexType><xs:choice>
    <xs:sequence><xs:choice/><xs:element name="a"/></xs:sequence><xs:element name="b"/>
    </xs:choice></xs:complexType></xs:element>`);
  expect(errorCodes(module, "<r><b/></r>")).toEqual([]);
  for (const name of ["a", "c"])
    expect(errorCodes(module, `<r><${name}/></r>`)).toEqual([
      expect.stringMatching(/^cvc-complex/),
    ]);
});
