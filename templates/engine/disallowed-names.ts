import type { DisallowedNames } from "./wildcard.js";

/** Local names, separated by spaces, for each namespace. */
export type NameList = readonly (readonly [
  namespace: string,
  localNames: string,
])[];

export type NameSet = ReadonlyMap<string, ReadonlySet<string>>;

export function nameSet(list: NameList): NameSet {
  return new Map(
    list.map(([namespace, names]) => [namespace, new Set(names.split(" "))]),
  );
}

/** The compiler spells out `##defined`, since the tables may hold only some global declarations. */
export function disallowedNames(
  description: string,
  ...sets: readonly NameSet[]
): DisallowedNames {
  return {
    description,
    has({ namespace, local }) {
      for (const set of sets)
        if (set.get(namespace.uri)?.has(local.text)) return true;
      return false;
    },
  };
}
