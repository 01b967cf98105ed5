/** Has the browser edit the focused field. Deprecated, but nothing else reaches a field's own clipboard and history. */
export function editCommand(
  command: 'cut' | 'copy' | 'undo' | 'redo' | 'delete' | 'insertText',
  value?: string,
): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  return document.execCommand(command, false, value);
}
