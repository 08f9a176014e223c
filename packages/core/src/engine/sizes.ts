// The estimate of what a run holds. Each figure covers the item's copy in a snapshot too, so a host
// that can afford the limit can also afford to look at the result.
export const SLOT_BYTES = 16;
export const NODE_BYTES = 96;
export const LIST_ITEM_BYTES = 32;
export const BINDING_BYTES = 128;
