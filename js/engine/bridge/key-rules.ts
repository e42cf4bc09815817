// A key's rules cross as one integer; see cpp/keys/key_rules.h.

import { MissingPlace, NanPlace, TextFormat, TextMode } from './protocol.js';

export interface KeyRules {
  readonly descending: boolean;
  readonly text?: TextMode;
  readonly nan?: NanPlace;
  readonly missing?: MissingPlace;
  readonly signedZero?: boolean;
  readonly strict?: boolean;
  readonly format?: TextFormat | undefined;
  readonly sparesNext?: boolean;
}

export function packRules(rules: KeyRules): number {
  return (
    (rules.descending ? 1 : 0) |
    ((rules.text ?? TextMode.Exact) << 1) |
    ((rules.nan ?? NanPlace.AboveNumbers) << 4) |
    ((rules.missing ?? MissingPlace.ByRank) << 6) |
    (rules.signedZero ? 1 << 8 : 0) |
    (rules.strict ? 1 << 9 : 0) |
    ((rules.format ?? TextFormat.Text) << 10) |
    (rules.sparesNext ? 1 << 14 : 0)
  );
}

export function hasFormat(rules: number): boolean {
  return ((rules >> 10) & 15) !== 0;
}
