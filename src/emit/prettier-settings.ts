import path from "node:path";
import { OptionError } from "../model/option-error.js";

/** The options of prettier that bear on the output. One that is absent has prettier's default. */
export interface PrettierSettings {
  readonly printWidth?: number;
  readonly tabWidth?: number;
  readonly useTabs?: boolean;
  readonly semi?: boolean;
  readonly singleQuote?: boolean;
  readonly quoteProps?: "as-needed" | "consistent" | "preserve";
  readonly trailingComma?: "all" | "es5" | "none";
  readonly bracketSpacing?: boolean;
  readonly objectWrap?: "preserve" | "collapse";
  readonly arrowParens?: "always" | "avoid";
  readonly endOfLine?: "lf" | "crlf" | "cr" | "auto";
  readonly experimentalTernaries?: boolean;
  readonly experimentalOperatorPosition?: "start" | "end";
}

/** The settings for a file, by its path from the output folder. */
export type PrettierSettingsByFile = (path: string) => Promise<PrettierSettings>;

export type Style = Required<PrettierSettings>;

const DEFAULT_STYLE: Style = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  semi: true,
  singleQuote: false,
  quoteProps: "as-needed",
  trailingComma: "all",
  bracketSpacing: true,
  objectWrap: "preserve",
  arrowParens: "always",
  endOfLine: "lf",
  experimentalTernaries: false,
  experimentalOperatorPosition: "end",
};

/** Fills in the defaults, and leaves out what is no matter of layout, such as `parser` and `plugins`. */
export function styleOf(settings: PrettierSettings): Style {
  const entries = Object.entries(DEFAULT_STYLE).map(([name, fallback]) => [
    name,
    settings[name as keyof Style] ?? fallback,
  ]);
  return Object.fromEntries(entries) as Style;
}

/** The templates are kept in prettier's default style, so that most projects get a plain copy. */
export function hasTemplateLayout(style: Style): boolean {
  return Object.entries(DEFAULT_STYLE).every(
    ([name, value]) => name === "endOfLine" || style[name as keyof Style] === value,
  );
}

/**
 * What the project around `folder` has set for each file there, as prettier's own command finds it:
 * with overrides and `.editorconfig`. The folder need not exist.
 */
export async function resolvePrettierSettings(folder: string): Promise<PrettierSettingsByFile> {
  const prettier = await import("prettier");
  // A process that watches must see a changed configuration.
  await prettier.clearConfigCache();
  const base = path.resolve(folder);
  return async (file) => {
    const target = path.join(base, file);
    try {
      return styleOf((await prettier.resolveConfig(target, { editorconfig: true })) ?? {});
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new OptionError(`cannot read prettier's settings for "${target}": ${reason}`, {
        cause,
      });
    }
  };
}
