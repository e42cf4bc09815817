export class Listeners {
  /** Wrapped, so that one function can be subscribed twice. */
  private readonly entries = new Set<{ readonly listener: () => void }>();

  add(listener: () => void): () => void {
    const entry = { listener };
    this.entries.add(entry);
    return () => void this.entries.delete(entry);
  }

  clear(): void {
    this.entries.clear();
  }

  /** One that throws does not keep the notice from the rest. The first error is thrown after them. */
  notify(): void {
    const { entries } = this;
    if (entries.size === 0) return;
    const errors: unknown[] = [];
    for (const entry of [...entries]) {
      const { listener } = entry;
      try {
        if (entries.has(entry)) listener();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
