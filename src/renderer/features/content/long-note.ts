// A browser works on every block of an editor at each keystroke, even on those that `content-visibility` skips. So a
// long note's blocks are drawn in chunks, and whole chunks are skipped. ProseMirror allows no element between it and
// its blocks, but slots in a shadow root are outside the tree that it sees.

/** In characters. */
export const LONG_NOTE = 30_000;
