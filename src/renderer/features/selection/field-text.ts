import { documentFromText } from '../../../shared/document/plain-text';
import { chainChanged } from '../../base/actions/responders';
import type { Selected } from '../../base/actions/selection-source';
import { makeSelectable } from './selectable-text';

/** Gives a plain text field the selection actions. */
export function selectableField(element: HTMLElement): () => void {
  const field = element as HTMLInputElement;
  let last: Selected | undefined;

  function read(): Selected | undefined {
    const { value, selectionStart: from, selectionEnd: to } = field;
    if (from === null || to === null || from === to) return (last = undefined);
    const [before, text, after] = [value.slice(0, from), value.slice(from, to), value.slice(to)];
    if (last?.before === before && last.text === text && last.after === after) return last;
    // A field does not say where its text is drawn, so the bar points at the whole of it.
    const anchor = { element, box: () => field.getBoundingClientRect() };
    return (last = { before, text, after, anchor, content: () => documentFromText(text) });
  }

  field.addEventListener('input', chainChanged);
  return makeSelectable({ element, read, focus: () => field.focus() });
}
