/** While `isWanted` is set, the next paste leaves its formatting behind. */
export const plainPaste = { isWanted: false };
