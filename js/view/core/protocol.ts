// What a view's wrapper and the core agree on, besides js/engine/bridge/protocol.ts.

/** cpp/view/slot.h */
export const enum SlotState {
  Removed,
  Hidden,
  Shown,
}
export const STATE_BITS = 2;

/** The slot in a word of cpp/view/order_tree.h */
export const SLOT_MASK = (1 << 25) - 1;
