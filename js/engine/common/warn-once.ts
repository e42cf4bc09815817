/** Paths can come from a URL, so the messages are not a closed set. */
const MAX_WARNINGS = 100;

const given = /* @__PURE__ */ new Set<string>();

/** For a call that is surely a mistake, but that an earlier release accepted. */
export function warnOnce(message: string, topic = message): void {
  if (given.size === MAX_WARNINGS || given.has(topic)) return;
  given.add(topic);
  console.warn(`orderby-wasm: ${message}`);
}
