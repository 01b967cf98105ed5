/**
 * Brings the editor's selection up to date. The browser tells of a caret's move in a later task, so a timer or a frame
 * that comes first would see the old place, and a redraw would put the caret back there.
 */
export function readCaret(): void {
  document.dispatchEvent(new Event('selectionchange'));
}
