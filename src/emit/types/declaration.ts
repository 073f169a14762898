import type { SourceLocation } from "../../model/source.js";
import { propertyKey } from "./syntax.js";

/** A property of an object type. Here and below, a type is given as its text. */
export interface Member {
  readonly name: string;
  readonly optional: boolean;
  readonly type: string;
  readonly documentation: readonly string[];
}

/** A union of object types. */
export type Branches = readonly (readonly Member[])[];

export interface ObjectShape {
  readonly bases: readonly string[];
  readonly members: readonly Member[];
  readonly choices: readonly Branches[];
  /** False if a base or a choice makes the type a union, which no interface can be or extend. */
  readonly isInterface: boolean;
}

export interface Declaration {
  readonly name: string;
  readonly documentation: readonly string[];
  readonly definition: string | ObjectShape;
  /** Of the component that it stands for, which decides its place in the file. */
  readonly location: SourceLocation;
}

export function interfaceOf(
  members: readonly Member[],
  bases: readonly string[] = [],
): ObjectShape {
  return { bases, members, choices: [], isInterface: true };
}

export function signatureOf({ name, optional, type }: Member): string {
  return `${propertyKey(name)}${optional ? "?" : ""}: ${type}`;
}
