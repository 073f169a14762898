import { quote } from "../../../templates/engine/errors.js";
import { describeNamespace } from "../../../templates/engine/wording.js";
import type { Diagnostic, ElementDeclaration, Schema, ValidationResult } from "../../index.js";
import { selectComponents } from "../../module-options.js";
import { ExitStatus } from "../exit-status.js";
import { displayPath } from "../terminal-text.js";
import type { DocumentInput } from "./document-input.js";
import { type DocumentStart, readDocumentStart } from "./document-start.js";
import { HintResolver } from "./hinted-schemas.js";
import type { CompileSettings, SchemaSet, SchemaSets } from "./schema-sets.js";

export interface Choice {
  readonly set: SchemaSet;
  readonly schema: Schema;
}

/** Why a document has no schema. */
export interface Refusal {
  readonly reason: string;
  readonly status: typeof ExitStatus.usage | typeof ExitStatus.invalidSchema;
}

/** Finds a document's schema: the only set, or the one that declares its root, or else the one that it names. */
export class SchemaChooser {
  private readonly sets: SchemaSets;
  private readonly settings: CompileSettings;
  private readonly given: Choice[] = [];
  private readonly roots = new Map<Choice, readonly ElementDeclaration[]>();
  private hints: HintResolver | undefined;

  constructor(sets: SchemaSets, settings: CompileSettings) {
    this.sets = sets;
    this.settings = settings;
  }

  /** Finds what is wrong whatever the documents are. With an error among these, none can be validated. */
  async prepare(given: readonly SchemaSet[]): Promise<Diagnostic[]> {
    for (const set of given) {
      const schema = await this.sets.compile(set);
      if (schema) this.given.push({ set, schema });
    }
    if (given.length !== 1) this.hints = new HintResolver(this.settings.catalog);
    const ofCatalog = given.length === 0 ? this.hints!.diagnostics.sorted() : [];
    return [...this.sets.takeDiagnostics(), ...ofCatalog];
  }

  /** The choice for every document, if there is just one. */
  get only(): Choice | undefined {
    return this.hints ? undefined : this.given[0];
  }

  /** A document that is ill-formed before its first element needs no schema for its verdict. */
  async choose(input: DocumentInput, file: string): Promise<Choice | Refusal | ValidationResult> {
    if (this.only) return this.only;
    const start = await readDocumentStart(input.peek());
    if ("errors" in start) return start;
    return this.byRoot(start) ?? this.byHints(start, file);
  }

  private byRoot({ namespace, localName }: DocumentStart): Choice | Refusal | undefined {
    // Sets that share the declaration, by importing the same document, are no rivals.
    const byPlace = new Map<string, Choice>();
    for (const choice of this.given) {
      const root = this.rootsOf(choice).find(
        ({ name, targetNamespace }) => name === localName && targetNamespace === namespace,
      );
      const place = root && `${displayPath(root.location.uri)}:${root.location.line}`;
      if (place !== undefined && !byPlace.has(place)) byPlace.set(place, choice);
    }
    if (byPlace.size <= 1) return [...byPlace.values()][0];
    const places = [...byPlace.keys()].join(" and ");
    return refusal(`${places} each declare its root ${quote(localName)}; choose with --schema`);
  }

  private rootsOf(choice: Choice): readonly ElementDeclaration[] {
    const roots =
      this.roots.get(choice) ?? selectComponents(choice.schema, choice.set).reachable.roots;
    this.roots.set(choice, roots);
    return roots;
  }

  private async byHints(start: DocumentStart, file: string): Promise<Choice | Refusal> {
    const { uris, missing } = this.hints!.resolve(start.hints, file);
    if (uris.length === 0) return refusal(missing[0]?.reason ?? this.describeLack(start));
    const set = { ...this.settings, schemas: uris };
    const schema = await this.sets.compile(set);
    // A location is not needed if the other schemas import its namespace.
    const lacking = missing.find(
      ({ namespace }) => !schema?.documents.some((each) => each.targetNamespace === namespace),
    );
    if (lacking) return refusal(lacking.reason);
    if (schema) return { set, schema };
    const names = uris.map((uri) => `"${displayPath(uri)}"`).join(" with ");
    return { reason: `its schema ${names} is invalid`, status: ExitStatus.invalidSchema };
  }

  private describeLack({ namespace, localName }: DocumentStart): string {
    const attribute = namespace === "" ? "xsi:noNamespaceSchemaLocation" : "xsi:schemaLocation";
    const unconfigured =
      this.given.length === 0
        ? "there is no xsdc.config file"
        : `no configured schema has the root ${quote(localName)} in ${describeNamespace(namespace)}`;
    return `${unconfigured}, and the document element gives no location in ${attribute}; name the schema with --schema`;
  }
}

function refusal(reason: string): Refusal {
  return { reason, status: ExitStatus.usage };
}
