// The layout of the tables that only listeners read. They extend the rows of the schema's tables.
import type { SchemaTables } from "../engine/tables.js";

/** An index into `documents`, or -1 for what is built in; then line and column. */
export type LocationCells = readonly [
  document: number,
  line: number,
  column: number,
];

export interface ComponentTables {
  readonly schema: SchemaTables;
  readonly documents: readonly string[];
  readonly elements: readonly LocationCells[];
  /** Uses of one declaration all name the first of their rows. */
  readonly attributes: readonly (readonly [
    ...location: LocationCells,
    firstRow: number,
    type: number,
    global: 0 | 1,
  ])[];
  /** The parts are the type of simple content, a list's item type, or a union's members. */
  readonly types: readonly (readonly [
    ...location: LocationCells,
    ...parts: number[],
  ])[];
}

export type ParticleKind =
  "element" | "wildcard" | "sequence" | "choice" | "all";

/** A named group's particles have one row each, however often it is used. */
export type ParticleRow = readonly [
  kind: ParticleKind,
  minOccurs: number,
  maxOccurs: number,
  ...location: LocationCells,
  ...members: number[],
];

export interface ParticleTables {
  readonly components: ComponentTables;
  readonly particles: readonly ParticleRow[];
  /** By the index of a type that may have children. */
  readonly models: Readonly<
    Record<number, readonly [particle: number, openContent?: number]>
  >;
}
