import type { IconNode } from 'lucide';
import type { EditorView } from 'prosemirror-view';
import { create } from 'zustand';
import type { Anchor } from '../actions/selection-source';

export interface Completion {
  anchor: Anchor;
  options: { icon?: IconNode; title: string; detail?: string; accept(): void }[];
  /** None is highlighted where Enter has a meaning of its own. */
  highlighted?: number;
  /** In pixels, for a list that lines up with a field. */
  width?: number;
}

/** The list of suggestions at the caret, of whichever view has the focus. */
export const useCompletion = create<{ completion?: Completion }>(() => ({}));

export const COMPLETION_ID = 'completion';
export const optionId = (index: number) => `${COMPLETION_ID}-${index}`;

export function anchorAt(view: EditorView, position: number): Anchor {
  const box = () => {
    const { left, top, bottom } = view.coordsAtPos(Math.min(position, view.state.doc.content.size));
    return new DOMRect(left, top, 0, bottom - top);
  };
  return { element: view.dom, box };
}

export function closeCompletion(view: EditorView): void {
  if (useCompletion.getState().completion?.anchor.element === view.dom)
    useCompletion.setState({ completion: undefined });
}

/** The focus stays in the text, so its keys work the list. Says whether the key was used. */
export function handleCompletionKey(view: EditorView, event: KeyboardEvent): boolean {
  const { completion } = useCompletion.getState();
  if (completion?.anchor.element !== view.dom || event.shiftKey || event.ctrlKey || event.metaKey)
    return false;
  const { options, highlighted } = completion;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    const next = ((highlighted ?? (step > 0 ? -1 : 0)) + step + options.length) % options.length;
    useCompletion.setState({ completion: { ...completion, highlighted: next } });
    return true;
  }
  const option = (event.key === 'Enter' || event.key === 'Tab') && options[highlighted ?? -1];
  if (option) option.accept();
  return Boolean(option);
}
