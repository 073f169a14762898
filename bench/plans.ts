import { compile, load } from "xsdc";
import { projectRoot } from "../test/support/project.js";
import { Modules } from "./modules.js";
import { buildRevision } from "./revision.js";
import type { Plan } from "./rows/row.js";
import { largeWorkloads, message, realFamilies, type Workload } from "./workloads.js";

interface Options {
  megabytes: number;
  rounds?: number | undefined;
  only?: string | undefined;
  against?: string | undefined;
}

export function measuringPlan({ megabytes, rounds, only, against }: Options): Plan {
  const filter = new RegExp(only ?? "", "i");
  const chosen = (workloads: Workload[]) => workloads.filter(({ name }) => filter.test(name));
  const families = chosen(realFamilies());
  const modules = new Modules(projectRoot, "modules");
  return {
    large: chosen(largeWorkloads(megabytes * 1e6)),
    message: chosen([message]),
    families,
    invoice: families.filter(({ name }) => name === "ubl-2-1"),
    rounds,
    seconds: { warmUp: 0.1, round: 0.04 },
    modules,
    load: (workload) => modules.load(workload),
    against: against ? new Modules(buildRevision(against), "earlier-modules") : undefined,
  };
}

/** Runs the rows at the least cost: the messages stand in for the real families. */
export function checkingPlan(): Plan {
  const modules = new Modules(projectRoot, "modules");
  return {
    large: largeWorkloads(200_000),
    message: [message],
    families: [message],
    invoice: [message],
    rounds: 1,
    seconds: { warmUp: 0, round: 0 },
    modules,
    load: async (workload) =>
      workload === message ? modules.load(workload) : load(await compile(workload.source)),
    against: undefined,
  };
}
