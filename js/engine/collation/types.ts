/** How strings compare. */
export type Collation = 'caseless' | 'binary' | 'natural' | Intl.Collator;

/** Where null, undefined, NaN and invalid dates go, whatever the direction. */
export type Nulls = 'first' | 'last';
