// Arguments from how often a name can occur. They need no search, whatever the bounds.
import { ambiguities } from "./ambiguity.js";
import type { Classes, Comparison, Counterexample, NameClass } from "./comparison.js";
import { hasPositions } from "./expression.js";
import { type CountedWord, fewest, mapWord, most } from "./words.js";

/** Whether the base is an `all` group, and each of its particles gets a number within its bounds. */
export function fitsAllGroup(comparison: Comparison, classes: Classes): boolean {
  const { derived, base } = comparison;
  const { expression } = derived;
  if (base.automaton !== undefined || !hasPositions(expression)) return false;
  if (expression.emptiable && !base.expression.emptiable) return false;
  const allBound = derived.particles.every((particle, position) =>
    classes[position]!.every(({ name, base: [first] }) => {
      if (first === undefined) return false;
      return comparison.bindingFault(name, particle, base.particles[first]!) === undefined;
    }),
  );
  return (
    allBound &&
    base.particles.every(({ minOccurs, maxOccurs }, position) => {
      const goesHere = (nameClass: NameClass): boolean => nameClass.base[0] === position;
      const always = (own: number): boolean => classes[own]!.every(goesHere);
      const sometimes = (own: number): boolean => classes[own]!.some(goesHere);
      return (
        fewest(expression, always).count >= minOccurs &&
        most(expression, sometimes, Infinity).count <= maxOccurs
      );
    })
  );
}

/** Content with more children, or fewer, than the base allows: in all, or for one of its terms. */
export function miscountedContent(
  { derived, base }: Comparison,
  classes: Classes,
): Counterexample | undefined {
  if (!hasPositions(derived.expression) || !hasPositions(base.expression)) return undefined;
  if (classes.some((options) => options.length === 0)) return undefined;
  // Where particles compete, a name need not go to the position that it was chosen for.
  if (ambiguities(derived, "1.0").next().done !== true) return undefined;
  const everyClass = [...new Set(classes.flat())];
  const selections = base.particles.map((_, position) =>
    everyClass.filter((nameClass) => nameClass.base.includes(position)),
  );
  for (const selection of [everyClass, ...selections]) {
    const selected = new Set(selection);
    const inside = classes.map((options) => options.find((option) => selected.has(option)));
    const outside = classes.map((options) => options.find((option) => !selected.has(option)));
    const spell = ({ word }: CountedWord, preferred: typeof inside): Counterexample => ({
      children: mapWord(word, (position) => (preferred[position] ?? classes[position]![0]!).name),
    });

    const mayTake = new Set(selection.flatMap((nameClass) => nameClass.base));
    const upper = most(base.expression, (at) => mayTake.has(at), Infinity).count;
    const longest = most(derived.expression, (at) => inside[at] !== undefined, upper + 1);
    if (longest.count > upper) return spell(longest, inside);

    const others = everyClass.filter((nameClass) => !selected.has(nameClass));
    const mayAvoid = new Set(others.flatMap((nameClass) => nameClass.base));
    const lower = fewest(base.expression, (at) => !mayAvoid.has(at)).count;
    const shortest = fewest(derived.expression, (at) => outside[at] === undefined);
    if (shortest.count < lower) return spell(shortest, outside);
  }
  return undefined;
}
