import type { ConformanceCase } from "./cases.js";
import { judge } from "./judge.js";
import type { Reply } from "./workers.js";

process.on("message", async (testCase: ConformanceCase) => {
  let reply: Reply;
  try {
    reply = { failures: await judge(testCase) };
  } catch (error) {
    reply = { crash: (error instanceof Error && error.stack) || String(error) };
  }
  process.send!(reply);
});
process.send!("ready");
