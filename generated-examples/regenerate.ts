import { examples, generateExample } from "../test/support/examples.js";

for (const example of examples) {
  process.stdout.write(`${example.name}/${await generateExample(example, "generated")}`);
}
