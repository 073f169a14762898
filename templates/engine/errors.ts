export interface ValidationError {
  /** The rule, such as `cvc-pattern-valid`; `xml-...` if ill-formed; `limit-...` past a limit. */
  code: string;
  /** What was found and what was expected. */
  message: string;
  /** From 1: the start tag of the offending element, or the offending attribute. */
  line: number;
  /** From 1, in code points. */
  column: number;
  /** Such as `/order/item[3]/@sku`. */
  path: string;
  expected?: string[];
  /** The offending name or value, cut short. */
  found?: string;
}

export interface ValidationResult {
  valid: boolean;
  errors: ValidationError[];
  /** Whether there are more faults than `maxErrors`. */
  truncated: boolean;
}

/** An error that has no place yet. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly expected?: readonly string[] | undefined;
  readonly found?: string | undefined;
  /** For a caller that has its own idea of a place: what is at fault, if not the whole place. */
  readonly kind?:
    "text" | "unexpected-child" | "missing-child" | "missing-attribute";
  /** For the same caller: the message with its own words for the place. */
  readonly restate?: Sentence | undefined;
}

export function errorOf(
  fault: Fault,
  line: number,
  column: number,
  path: string,
): ValidationError {
  const { code, message, expected, found } = fault;
  const error: ValidationError = { code, message, line, column, path };
  if (expected !== undefined) error.expected = [...expected];
  if (found !== undefined) error.found = excerpt(found);
  return error;
}

/** `typeHolder` is what stands for `xsi:type`. */
export type Sentence = (subject: string, typeHolder: string) => string;

/** The parts of a fault whose message names its element or attribute, as `subject`. */
export function about(
  subject: string,
  restate: Sentence,
): Pick<Fault, "message" | "restate"> {
  return { message: restate(subject, "xsi:type"), restate };
}

const LONGEST_EXCERPT = 80;
const LONGEST_LIST = 10;

export function excerpt(text: string): string {
  if (text.length <= LONGEST_EXCERPT) return text;
  const splitsPair = (text.charCodeAt(LONGEST_EXCERPT) & 0xfc00) === 0xdc00;
  return `${text.slice(0, LONGEST_EXCERPT - (splitsPair ? 1 : 0))}…`;
}

/** Document text for a message: cut short, in quotes, on one line. */
export function quote(text: string): string {
  return JSON.stringify(excerpt(text));
}

/** `a, b or c`, cut short. */
export function listAlternatives(items: readonly string[]): string {
  const shown =
    items.length > LONGEST_LIST + 1
      ? [
          ...items.slice(0, LONGEST_LIST),
          `one of ${items.length - LONGEST_LIST} more`,
        ]
      : [...items];
  const last = shown.pop() ?? "nothing";
  return shown.length === 0 ? last : `${shown.join(", ")} or ${last}`;
}
