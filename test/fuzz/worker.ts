import { parentPort } from "node:worker_threads";
import { exercise } from "./exercise.js";
import type { Input } from "./inputs.js";
import type { Reply } from "./sandbox.js";

/** Equal for the failures that probably have one cause. */
function kindOf({ name, message, stack = "" }: Error) {
  const files = [...stack.matchAll(/\/((?:src|templates|fuzz)\/[\w/-]+\.ts):(\d+)/g)];
  // The stack overflows at any place in the cycle.
  if (message.includes("call stack")) return `overflow ${files.map(([, file]) => file).sort()[5]}`;
  return `${name} ${files[0]?.slice(1).join(":")}`;
}

parentPort!.on("message", async (input: Input) => {
  let reply: Reply;
  try {
    reply = { outcome: await exercise(input) };
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    reply = { kind: kindOf(error), report: error.stack ?? error.message };
  }
  parentPort!.postMessage(reply);
});
parentPort!.postMessage("ready");
