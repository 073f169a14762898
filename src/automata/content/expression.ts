import type { Particle } from "../../model/components.js";

/**
 * A content model with its groups expanded, simplified in ways that keep the sequences of positions
 * that it accepts: its body from `min` to `max` times, or nothing if it is emptiable. `min` is at
 * least 1, and is 1 when the body is emptiable. Only a whole model can be a group without items.
 */
export type Expression = Leaf | Group;

interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly emptiable: boolean;
}

export interface Leaf extends Bounds {
  readonly kind: "position";
  readonly position: number;
}

export interface Group extends Bounds {
  readonly kind: "sequence" | "choice" | "all";
  readonly items: readonly Expression[];
}

const EMPTY: Group = { kind: "sequence", items: [], min: 1, max: 1, emptiable: true };
const NOTHING: Group = { kind: "choice", items: [], min: 1, max: 1, emptiable: false };

export function hasPositions(expression: Expression): boolean {
  return expression.kind === "position" || expression.items.length > 0;
}

export function needsCounter({ min, max }: Expression): boolean {
  return min > 1 || (max > 1 && max < Infinity);
}

/** The items that can make up an iteration of the group by themselves. */
export function soleItems({ kind, items }: Group): readonly Expression[] {
  const required = kind === "choice" ? [] : items.filter(({ emptiable }) => !emptiable);
  if (required.length === 0) return items;
  return required.length === 1 ? required : [];
}

function isEmptiable({ emptiable }: Expression): boolean {
  return emptiable;
}

/** No document has more children than a double can count. */
function withBounds(
  body: Expression,
  minimum: number,
  maximum: number,
  emptiable: boolean,
): Expression {
  const min = Math.min(minimum, Number.MAX_SAFE_INTEGER);
  const max = maximum > Number.MAX_SAFE_INTEGER ? Infinity : maximum;
  return body.kind === "position"
    ? { kind: body.kind, position: body.position, min, max, emptiable }
    : { kind: body.kind, items: body.items, min, max, emptiable };
}

function group(kind: Group["kind"], members: readonly Expression[]): Expression {
  const choice = kind === "choice";
  if (!choice && members.includes(NOTHING)) return NOTHING;
  const emptiable = choice ? members.some(isEmptiable) : members.every(isEmptiable);
  const items: Expression[] = [];
  for (const member of members) {
    if (member === EMPTY || member === NOTHING) continue;
    const dissolves =
      member.kind === kind &&
      member.max <= 1 &&
      (choice || member.emptiable === member.items.every(isEmptiable));
    if (dissolves) for (const item of member.items) items.push(item);
    else items.push(member);
  }
  if (items.length === 0) return emptiable ? EMPTY : NOTHING;
  if (items.length === 1) return repeat(items[0]!, emptiable ? 0 : 1, 1);
  return { kind, items, min: 1, max: 1, emptiable };
}

/** Drops the repetitions that an unbounded one around the body can stand in for. */
function withoutInnerLoops(body: Expression): Expression {
  if (body.kind === "position" || body.kind === "all") return body;
  const sole = new Set(soleItems(body));
  const items = body.items.map((item) =>
    sole.has(item) && item.min === 1
      ? withoutInnerLoops(withBounds(item, 1, 1, item.emptiable))
      : item,
  );
  const { kind, min, max, emptiable } = body;
  return { kind: items.every(isEmptiable) ? "choice" : kind, items, min, max, emptiable };
}

function repeat(body: Expression, minOccurs: number, max: number): Expression {
  if (body === EMPTY || body === NOTHING) return minOccurs === 0 ? EMPTY : body;
  const emptiable = body.emptiable || minOccurs === 0;
  const min = emptiable ? 1 : minOccurs;
  if (max === 1)
    return emptiable === body.emptiable ? body : withBounds(body, body.min, body.max, emptiable);
  // Two repetitions are one when the totals of successive iterations leave no gap.
  const merges = min === max || (min + 1) * body.min <= min * body.max + 1;
  const repeated: Expression = merges
    ? withBounds(body, min * body.min, max * body.max, emptiable)
    : withBounds({ ...EMPTY, items: [body] }, min, max, emptiable);
  return repeated.max === Infinity ? withoutInnerLoops(repeated) : repeated;
}

/** Positions are numbered as in `basicParticles`. The particle must be within the size limits. */
export function toExpression(root: Particle): Expression {
  let positions = 0;
  const convert = ({ term, minOccurs, maxOccurs }: Particle): Expression => {
    const body: Expression =
      term.kind === "modelGroup"
        ? group(term.compositor, term.particles.map(convert))
        : { kind: "position", position: positions++, min: 1, max: 1, emptiable: false };
    return repeat(body, minOccurs, maxOccurs);
  };
  return convert(root);
}
