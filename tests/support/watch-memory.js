/** Returns a list that gains the memory of each WebAssembly instance made from a module from now on. */
export function watchMemories() {
  const memories = [];
  const watched = (instance) => {
    memories.push(
      ...Object.values(instance.exports).filter((x) => x instanceof WebAssembly.Memory),
    );
    return instance;
  };
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (Instance, args) => watched(new Instance(...args)),
  });
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = (module, imports) => instantiate(module, imports).then(watched);
  return memories;
}
