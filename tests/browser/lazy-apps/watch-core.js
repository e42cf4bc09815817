/** Runs in a page or a server, before the app. `core` then tells what became of the core. */
export function watchCore(length) {
  const core = (globalThis.core = { instances: 0, hasSorted: false });
  // A further part of the core is an instance too, but has no memory of its own.
  const counted = (instance) => {
    if (instance.exports.memory) core.instances++;
    return instance;
  };
  const { Instance, instantiate, Table } = WebAssembly;
  WebAssembly.Instance = new Proxy(Instance, {
    construct: (_, args) => counted(new Instance(...args)),
  });
  WebAssembly.instantiate = (...args) => instantiate(...args).then(counted);

  // The warm-up calls the core too, but never with a list of this length.
  const { get } = Table.prototype;
  Table.prototype.get = function (index) {
    const inCore = get.call(this, index);
    return (...args) => {
      core.hasSorted ||= args.includes(length);
      return inCore(...args);
    };
  };
}
