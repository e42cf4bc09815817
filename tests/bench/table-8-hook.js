// The benchmark has both versions of TanStack Table, so it points the drop-in for 8 at the alias.

const isForEight = (name, importer) =>
  name === '@tanstack/table-core' && importer.endsWith('tanstack-table-v8.js');

/** For Node's `register`. */
export const resolve = (name, context, next) =>
  next(isForEight(name, context.parentURL) ? `${name}-8` : name, context);

export const tableEightPlugin = {
  name: 'table-8',
  setup(build) {
    build.onResolve({ filter: /table-core$/ }, ({ path, importer, kind, resolveDir }) =>
      isForEight(path, importer) ? build.resolve(`${path}-8`, { kind, resolveDir }) : undefined,
    );
  },
};
