// Types that follow a path such as "/order/item" through a schema's types. They look only at the
// types on the path, one step at a time, so neither the size of a schema nor its cycles matter.

/** What cannot be told from the type of a value. */
export interface PathHints {
  /** Properties that are nowhere an element. */
  attributes: string;
  /** Properties that somewhere hold the nodes of a substitution group. */
  groups: string;
  /** Elements whose array is somewhere one value, a list, rather than a repetition. */
  lists: string;
}

interface Node<Name = string, Value = unknown> {
  name: Name;
  value: Value;
}

/** Stands above the root element, so that the first step is like the others. */
interface Top<Root> {
  $items: Root;
}

/** An absent property such as `valueOf` reads as the inherited method. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the type of `constructor`
type Present<Value> = Exclude<Value, undefined | Function>;

type Item<Value> = Value extends readonly (infer Entry)[] ? Entry : Value;

type HoldsNodes<Key, Value, Hints extends PathHints> = Key extends
  `$items${string}` | "$content"
  ? true
  : Key extends Hints["groups"]
    ? [Item<Value>] extends [Node]
      ? true
      : false
    : false;

/** The elements in one property, as nodes. */
type ChildrenIn<Key, Value, Hints extends PathHints> = [Value] extends [never]
  ? never
  : HoldsNodes<Key, Value, Hints> extends true
    ? Extract<Item<Value>, Node>
    : Key extends `$${string}` | `@${string}` | Hints["attributes"]
      ? never
      : Node<
          Key,
          Key extends Hints["lists"] ? Value | Item<Value> : Item<Value>
        >;

/** The elements that a value may hold, as nodes. */
type Children<Value, Hints extends PathHints> = Value extends
  readonly unknown[] | Uint8Array
  ? never
  : Value extends object
    ? {
        [Key in keyof Value]-?: ChildrenIn<Key, Present<Value[Key]>, Hints>;
      }[keyof Value]
    : never;

/** The names that a step may mean. The types know no namespace names, so `{uri}` fits any prefix. */
type NamesOf<Step> = Step extends `{${string}}${infer Local}`
  ? Local | `${string}:${Local}`
  : Step;

type Child<Value, Step, Hints extends PathHints> = Extract<
  Children<Value, Hints>,
  Node<NamesOf<Step>>
>;

type Field<Nodes, Key extends keyof Node> = Nodes extends Node
  ? Nodes[Key]
  : never;

/** A slash within braces is part of a namespace name. */
type Split<Path> =
  Path extends `{${infer Namespace}}${infer Local}/${infer Rest}`
    ? [`{${Namespace}}${Local}`, ...Split<Rest>]
    : Path extends `{${string}`
      ? [Path]
      : Path extends `${infer Step}/${infer Rest}`
        ? [Step, ...Split<Rest>]
        : [Path];

/**
 * The roots, and then the steps. Taking the roots from here hides them until the path is known.
 * Otherwise the compiler, while it infers the path, tries an unknown step on every type that they reach.
 */
type Route<Root, Path> = Path extends `/${infer Rest}`
  ? [Root, ...Split<Rest>]
  : [Root, ""];

/** The path itself if all its steps can be taken, else each way to go on from the last good one. */
type Nearest<
  Value,
  Ahead,
  Hints extends PathHints,
  Behind extends string = "",
> = Ahead extends [infer Step extends string, ...infer Rest]
  ? [Child<Value, Step, Hints>] extends [never]
    ? [Children<Value, Hints>] extends [never]
      ? Behind
      : `${Behind}/${Field<Children<Value, Hints>, "name">}`
    : Nearest<
        Field<Child<Value, Step, Hints>, "value">,
        Rest,
        Hints,
        `${Behind}/${Step}`
      >
  : Behind;

type NearestPaths<Root, Path, Hints extends PathHints> =
  Route<Root, Path> extends [infer Roots, ...infer Steps]
    ? Nearest<Top<Roots>, Steps, Hints>
    : never;

/** As a parameter's type, it makes an editor offer the next step and an error list the right ones. */
export type CheckedPath<Root, Path extends string, Hints extends PathHints> =
  Path extends NearestPaths<Root, Path, Hints>
    ? Path
    : NearestPaths<Root, Path, Hints>;

type Follow<Value, Ahead, Hints extends PathHints> = Ahead extends [
  infer Step,
  ...infer Rest,
]
  ? Follow<Field<Child<Value, Step, Hints>, "value">, Rest, Hints>
  : Value;

export type ValueAt<Root, Path extends string, Hints extends PathHints> =
  Route<Root, Path> extends [infer Roots, ...infer Steps]
    ? Follow<Top<Roots>, Steps, Hints>
    : never;

/** The properties of an object in which a step may lead on. */
type Holders<Value, Step, Hints extends PathHints> = {
  [Key in keyof Value]-?: [
    Extract<ChildrenIn<Key, Present<Value[Key]>, Hints>, Node<NamesOf<Step>>>,
  ] extends [never]
    ? never
    : Key;
}[keyof Value];

/** An object without the elements at the end of the steps. Variants that have none drop out. */
type Around<Value, Ahead, Hints extends PathHints> = Value extends object
  ? Ahead extends [infer Step, ...infer Rest]
    ? Replace<Value, Holders<Value, Step, Hints>, Step, Rest, Hints>
    : never
  : never;

type Replace<
  Value,
  Key,
  Step,
  Rest,
  Hints extends PathHints,
> = Key extends keyof Value
  ? Omit<Value, Key> &
      (Rest extends []
        ? { [_ in Key]?: Remaining<Key, Present<Value[Key]>, Step, Hints> }
        : { [_ in Key]: Ancestor<Key, Present<Value[Key]>, Step, Rest, Hints> })
  : never;

/** What is left of the property that would hold the records. */
type Remaining<Key, Value, Step, Hints extends PathHints> =
  HoldsNodes<Key, Value, Hints> extends true
    ? Value extends readonly (infer Entry)[]
      ? Exclude<Entry, Node<NamesOf<Step>>>[]
      : never
    : never;

/** The property that holds an ancestor of the records. */
type Ancestor<Key, Value, Step, Rest, Hints extends PathHints> =
  HoldsNodes<Key, Value, Hints> extends true
    ? Value extends readonly (infer Entry)[]
      ? (
          | Exclude<Entry, Node<NamesOf<Step>>>
          | AncestorNode<Entry, Step, Rest, Hints>
        )[]
      : AncestorNode<Value, Step, Rest, Hints>
    : Value extends readonly (infer Entry)[]
      ? [Around<Entry, Rest, Hints>]
      : Around<Value, Rest, Hints>;

type AncestorNode<Entry, Step, Rest, Hints extends PathHints> =
  Entry extends Node<NamesOf<Step>>
    ? { name: Entry["name"]; value: Around<Entry["value"], Rest, Hints> }
    : never;

export type ValueAround<Root, Path extends string, Hints extends PathHints> =
  Route<Root, Path> extends [infer Roots, infer Step, ...infer Rest]
    ? AncestorNode<Roots, Step, Rest, Hints>
    : never;

/** The roots that the option `root` may mean. */
export type NodeNamed<Root, Name> = Extract<Root, Node<NamesOf<Name>>>;
