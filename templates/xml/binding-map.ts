/**
 * A map whose keys come and go with elements. In V8, each deletion of a key slows the next look-up
 * of it until the table is rebuilt, which is rare for a large one. So a key that goes is set to
 * undefined, and such keys are swept together.
 */
export class BindingMap<Value> extends Map<string, Value | undefined> {
  private unbound = 0;

  bind(key: string, value: Value | undefined): void {
    this.set(key, value);
    if (value !== undefined || ++this.unbound * 2 < this.size + 32) return;
    this.unbound = 0;
    for (const [each, bound] of this)
      if (bound === undefined) this.delete(each);
  }
}
