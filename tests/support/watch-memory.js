/** Returns a list that gains the memory of each WebAssembly instance made from now on. */
export function watchMemories() {
  const memories = [];
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const instance = new Instance(...args);
      memories.push(Object.values(instance.exports).find((x) => x instanceof WebAssembly.Memory));
      return instance;
    },
  });
  return memories;
}
