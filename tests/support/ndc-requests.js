// Short ways to write the parts of an NDC request.

export const step = (relationship, rest) => ({ relationship, arguments: {}, ...rest });
export const column = (name, path = [], rest) => ({ type: 'column', name, path, ...rest });
export const aggregate = (aggregate, ...path) => ({ type: 'aggregate', aggregate, path });
export const single = (name, column) => ({ type: 'single_column', function: name, column });
export const STAR_COUNT = { type: 'star_count' };
export const asc = (target) => ({ order_direction: 'asc', target });
export const desc = (target) => ({ order_direction: 'desc', target });
export const scalar = (value) => ({ type: 'scalar', value });

export const comparison = (name, operator, value) => ({
  type: 'binary_comparison_operator',
  column: typeof name === 'string' ? { type: 'column', name } : name,
  operator,
  value,
});

export const relationship = (target_collection, column_mapping, rest) => ({
  target_collection,
  column_mapping,
  relationship_type: 'array',
  arguments: {},
  ...rest,
});
