import type { Assessment } from "../engine/assessment.js";
import { COLLECT_TEXT, DISCARD_TEXT } from "../engine/components.js";
import type { Frame } from "../engine/frame.js";
import type { Listener } from "../engine/listener.js";
import type { Observer } from "../engine/observer.js";
import {
  type Components,
  linkComponents,
  type SchemaComponent,
  type SchemaLocation,
} from "./components.js";
import { planIterations } from "./iterations.js";
import { type DocumentNode, nodeOf } from "./nodes.js";
import { type Chain, loneParticle, type Model, modelOf } from "./particles.js";
import type { ParticleTables } from "./tables.js";
import { type Visit, Walk } from "./walk.js";

interface ParticleStep {
  /**
   * An iteration is entered as "sibling" right after one of the same particle, and else as "child".
   * It is left with "parent". An element's gets "text".
   */
  readonly direction: "child" | "sibling" | "parent" | "text";
  /** From 1. */
  readonly iteration: number;
  readonly minOccurs: number;
  /** `Infinity` for "unbounded". */
  readonly maxOccurs: number;
  /** Of the particle. Undefined if no schema document has it. */
  readonly location: SchemaLocation | undefined;
}

interface GroupStep extends ParticleStep {
  readonly kind: "sequence" | "choice" | "all";
}

interface ElementStep extends ParticleStep {
  /** "unexpected" if the element is out of place, so that no particle takes it. */
  readonly kind: "element" | "wildcard" | "unexpected";
  readonly node: DocumentNode;
  readonly declaration: SchemaComponent | undefined;
  readonly type: SchemaComponent | undefined;
  /** With the direction "text". */
  readonly text?: string;
}

/** One move of a document through the content models. */
export type TraceStep = GroupStep | ElementStep;

export interface TraceHandlers<Value = unknown> {
  readonly step?: ((step: TraceStep) => void) | undefined;
  /** After the step that enters an element. The result is attached to the element. */
  readonly startElement?:
    ((step: ElementStep, parent: Value | undefined) => Value) | undefined;
  /** After the step that leaves an element, with what was attached to it. */
  readonly endElement?: ((step: ElementStep, value: Value) => void) | undefined;
}

interface OpenElement<Value> {
  readonly model: Model;
  readonly walk: Walk;
  /** The children so far, if the model looks ahead. */
  readonly children: Chain[];
  /** Set once its step has been passed on, as is `value`. */
  step: ElementStep | undefined;
  value: Value | undefined;
}

function stepOf({
  particle,
  direction,
  iteration,
}: Visit): ParticleStep & { kind: string } {
  const { kind, minOccurs, maxOccurs, location } = particle;
  return { kind, direction, iteration, minOccurs, maxOccurs, location };
}

class TraceObserver<Value> implements Observer {
  private readonly tables: ParticleTables;
  private readonly components: Components;
  private readonly handlers: TraceHandlers<Value>;
  private readonly assessment: Assessment;
  private readonly open: OpenElement<Value>[] = [];
  /** How many open elements have a model that looks ahead. While any has, steps wait in `held`. */
  private undecided = 0;
  private readonly held: (() => void)[] = [];

  constructor(
    tables: ParticleTables,
    handlers: TraceHandlers<Value>,
    assessment: Assessment,
  ) {
    this.tables = tables;
    this.components = linkComponents(tables.components);
    this.components.checkOwner(assessment);
    this.handlers = handlers;
    this.assessment = assessment;
  }

  start(frame: Frame): void {
    frame.observesChildren = true;
    if (frame.textMode === DISCARD_TEXT) frame.textMode = COLLECT_TEXT;
    const { components, handlers } = this;
    const { position } = frame;
    const node = nodeOf(this.assessment, frame);
    const declaration = components.declarationOf(frame);
    const type = components.typeOf(frame);
    const model = modelOf(this.tables, frame.type.index);
    const parent = this.open.at(-1);
    const element: OpenElement<Value> = {
      model,
      walk: new Walk(),
      children: [],
      step: undefined,
      value: undefined,
    };
    this.open.push(element);
    const chain = parent?.model.chains[position];
    if (chain !== undefined && parent!.model.looksAhead)
      parent!.children.push(chain);

    this.pass(() => {
      const visit = parent
        ? this.enter(parent, position)
        : new Walk().interpose(
            loneParticle("element", 1, 1, declaration?.location),
          );
      const step = (element.step = {
        ...stepOf(visit),
        node,
        declaration,
        type,
      } as ElementStep);
      handlers.step?.(step);
      element.value = handlers.startElement?.(step, parent?.value);
    });
    if (model.looksAhead) this.undecided++;
  }

  text(_frame: Frame, text: string): void {
    const element = this.open.at(-1)!;
    this.pass(() =>
      this.handlers.step?.({ ...element.step!, direction: "text", text }),
    );
  }

  end(frame: Frame): void {
    const { text } = this.assessment;
    if (text.start !== text.end) this.text(frame, text.toString());
    const element = this.open.pop()!;
    if (element.model.looksAhead) {
      element.walk.plan = planIterations(element.children);
      if (--this.undecided === 0)
        for (const action of this.held.splice(0)) action();
    }
    this.pass(() => {
      this.passGroups(element.walk.leave(0), "parent");
      const step: ElementStep = { ...element.step!, direction: "parent" };
      this.handlers.step?.(step);
      this.handlers.endElement?.(step, element.value as Value);
    });
  }

  /** Passes on the steps through the groups up to a child, and returns the child's own visit. */
  private enter({ model, walk }: OpenElement<Value>, position: number): Visit {
    if (position < 0) return walk.interpose(loneParticle("unexpected", 0, 0));
    const chain = model.chains[position];
    if (chain === undefined) return walk.interpose(model.openContent!);
    const { left, entered } = walk.advance(chain);
    const visit = entered.pop()!;
    this.passGroups(left, "parent");
    this.passGroups(entered);
    return visit;
  }

  private passGroups(visits: readonly Visit[], direction?: "parent"): void {
    for (const visit of visits) {
      const step = {
        ...stepOf(visit),
        direction: direction ?? visit.direction,
      };
      this.handlers.step?.(step as GroupStep);
    }
  }

  private pass(action: () => void): void {
    if (this.undecided > 0) this.held.push(action);
    else action();
  }
}

export function trace<Value>(
  tables: ParticleTables,
  handlers: TraceHandlers<Value>,
): Listener {
  return {
    attach: (assessment) => new TraceObserver(tables, handlers, assessment),
  };
}
