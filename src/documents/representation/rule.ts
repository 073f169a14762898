import { XSD_NAMESPACE } from "../../model/names.js";
import type { XsdVersion } from "../../model/schema.js";
import type { LexicalForm } from "./lexical-forms.js";

export interface AttributeRule extends LexicalForm {
  readonly required?: true;
  readonly since?: XsdVersion;
}

/** One use of an element, as the grammar writes it. */
export interface RuleSource {
  /** The element's local name, where that is not the rule's name. */
  readonly element?: string;
  /** For an extension, which is not in the namespace of XSD. */
  readonly namespace?: string;
  /** Completes "not allowed on ...", where the element has several uses. */
  readonly description?: string;
  readonly since?: XsdVersion;
  /** The rule that applies instead, if the version has it, to an element with a "ref". */
  readonly withRef?: string;
  readonly attributes?: Readonly<Record<string, AttributeRule>>;
  /**
   * Steps in order, separated by spaces. A step is rule names joined by `|`, and then `?` for at
   * most one, `*` for any number, `+` for one or more, or `!` for at most one that ends the content.
   * Without `content`, an element holds any XML.
   */
  readonly content?: string;
}

export interface Step {
  /** By local name. */
  readonly elements: ReadonlyMap<string, Rule>;
  readonly required: boolean;
  readonly repeats: boolean;
  readonly ends: boolean;
}

export interface Rule {
  readonly localName: string;
  readonly namespace: string;
  readonly description: string;
  readonly since: XsdVersion | undefined;
  readonly withRef: Rule | undefined;
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  readonly requiredAttributes: readonly string[];
  readonly steps: readonly Step[] | undefined;
}

/** Turns the grammar into linked rules, and gives the one named `start`. */
export function linkRules(grammar: Readonly<Record<string, RuleSource>>, start: string): Rule {
  const rules = new Map<string, Rule>();
  return link(start);

  function link(name: string): Rule {
    const known = rules.get(name);
    if (known) return known;
    const {
      element = name,
      namespace = XSD_NAMESPACE,
      description,
      since,
      withRef,
      attributes = {},
      content,
    } = grammar[name]!;
    const steps: Step[] = [];
    const rule: Rule = {
      localName: element,
      namespace,
      description: description ?? `"${element}"`,
      since,
      withRef: withRef === undefined ? undefined : link(withRef),
      attributes: new Map(Object.entries(attributes)),
      requiredAttributes: Object.keys(attributes).filter((key) => attributes[key]!.required),
      steps: content === undefined ? undefined : steps,
    };
    rules.set(name, rule);
    if (content) steps.push(...content.split(" ").map(linkStep));
    return rule;
  }

  function linkStep(text: string): Step {
    const names = text.match(/\w+/g)!;
    return {
      elements: new Map(names.map((name) => [grammar[name]!.element ?? name, link(name)])),
      required: !/[?*!]$/.test(text),
      repeats: /[*+]$/.test(text),
      ends: text.endsWith("!"),
    };
  }
}
