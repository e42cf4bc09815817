/** The order of types in a mixed column. Rank 0 belongs to the token format. */
export const enum Rank {
  /** Named by the option `order`. */
  Listed = 1,
  Boolean,
  Number,
  String,
  List,
  OwnOrder,
  Other,
  Missing,
}
