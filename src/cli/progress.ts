import type { Spinner } from "yocto-spinner";
import { printable, shorten } from "./terminal-text.js";

/** In milliseconds. Work that ends within the delay shows nothing. */
const DELAY = 500;
const INTERVAL = 100;

/** A line on standard error, if that is a terminal, which says how far a list of files has come. */
export class Progress {
  private readonly total: number;
  private count = 0;
  private file = "";
  private read = 0;
  private size: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private spinner: Spinner | undefined;

  constructor(total: number) {
    this.total = total;
  }

  start(): void {
    if (!process.stderr.isTTY || process.env["TERM"] === "dumb" || "CI" in process.env) return;
    this.timer = setTimeout(() => void this.show(), DELAY);
  }

  nextFile(file: string): void {
    this.count++;
    this.file = file;
    this.update(0, undefined);
  }

  /** In bytes. A pipe has no size. */
  update(read: number, size: number | undefined): void {
    this.read = read;
    this.size = size;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.spinner?.stop();
  }

  private async show(): Promise<void> {
    const { default: createSpinner } = await import("yocto-spinner");
    if (this.timer === undefined) return;
    const spinner = (this.spinner = createSpinner().start(this.text()));
    this.timer = setInterval(() => (spinner.text = this.text()), INTERVAL);
  }

  private text(): string {
    const { count, total, read, size } = this;
    const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
    const parts = [shorten(printable(this.file), 44)];
    if (total > 1) parts.unshift(`${count}/${total}`);
    if (read >= 1e6)
      parts.push(
        size ? `${Math.floor((100 * read) / size)}% of ${megabytes(size)}` : megabytes(read),
      );
    return parts.join("  ");
  }
}
