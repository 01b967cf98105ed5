import type { DragEvent } from 'react';
import { type Command, offerFor, perform, type Responder } from '../../../shared/actions/chain';
import type { NoteSummary, Scope } from '../../../shared/notes/types';
import { showError } from '../../base/feedback/toasts';
import { useChosen } from '../../notes/list/chosen';
import { noteResponder } from '../../notes/list/note-actions';
import { chosenResponder } from './bulk-actions';

/** Answers for the notes that are being dragged out of the list. */
let dragged: Responder | undefined;

export function startDraggingRow({ dataTransfer }: DragEvent, note: NoteSummary): void {
  dragged = useChosen.getState().ids?.has(note.id) ? chosenResponder : noteResponder(() => note);
  dataTransfer.setData('application/x-gloss-notes', '');
  dataTransfer.effectAllowed = 'link';
  window.addEventListener('dragend', () => (dragged = undefined), { once: true });
}

function commandFor(scope: Scope): Command {
  if (scope.kind === 'tag') return { id: 'note.tag', argument: scope.label };
  return { id: ({ all: 'note.restore', pinned: 'note.pin', trash: 'note.delete' } as const)[scope.kind] };
}

/** The handlers by which a place in the sidebar takes notes that are not in it yet. */
export function dropTarget(scope: Scope) {
  const command = commandFor(scope);
  const unmark = ({ currentTarget }: DragEvent) => currentTarget.removeAttribute('data-drop-target');
  return {
    onDragOver(event: DragEvent) {
      const offer = dragged && offerFor([dragged], command);
      if (!offer || offer.state === 'on') return;
      event.preventDefault();
      event.currentTarget.setAttribute('data-drop-target', '');
    },
    onDragLeave: unmark,
    onDrop(event: DragEvent) {
      unmark(event);
      if (dragged) perform([dragged], command, showError);
    },
  };
}
