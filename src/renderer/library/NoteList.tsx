import {
  useEffect,
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import { messages } from '../../shared/messages';
import { send } from '../actions/responders';
import { useOpenNote } from '../editor/open-note';
import { isByMouse, isByTouch, showContextMenu } from '../menus/context-menu';
import { useLayout } from '../window/layout';
import { indexOfNote, rowAt, setRowsInView, type Listing } from './listing';
import { NoteRow, rowElementId } from './NoteRow';
import { noteContextMenu } from './note-context-menu';
import { openListed, openRow } from './open-row';
import { rowHeight, scrollToRow, useVirtualRows } from './use-virtual-rows';

const rowMenu = noteContextMenu((noteId) => openListed(noteId, { focus: true }));

/** React Aria's lists build every row's item up front, which takes seconds for a large notebook. This draws what is in view. */
export function NoteList({ listing }: { listing: Listing }) {
  const ref = useRef<HTMLDivElement>(null);
  const { scope, query, total } = listing;
  const { first, last } = useVirtualRows(ref);
  const noteId = useOpenNote((state) => state.noteId);
  const selected = indexOfNote(listing, noteId);
  const isListed = selected !== undefined;

  useEffect(() => setRowsInView(first, last), [first, last, scope, query]);
  useLayoutEffect(() => void ref.current?.scrollTo(0, 0), [scope, query]);
  useEffect(() => {
    const row = noteId && isListed ? document.getElementById(rowElementId(noteId)) : null;
    row?.scrollIntoView({ block: 'nearest' });
  }, [noteId, isListed]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const list = event.currentTarget;
    const page = Math.floor(list.clientHeight / rowHeight(list));
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -total,
      End: total,
    };
    const step = steps[event.key];
    if (step !== undefined) {
      const index = Math.max(0, Math.min(total - 1, (selected ?? -1) + step));
      scrollToRow(list, index);
      void openRow(index);
    } else if (event.key === 'Enter') void openRow(selected ?? 0, { focus: true });
    else if ((event.key === 'Delete' || event.key === 'Backspace') && isListed) send({ id: 'note.delete' });
    else return;
    event.preventDefault();
  };
  const onClick = ({ target, detail }: MouseEvent) => {
    const index = (target as Element).closest<HTMLElement>('[data-index]')?.dataset.index;
    if (index) void openRow(Number(index), { focus: detail > 1 || useLayout.getState().panes === 1 });
  };
  const onContextMenu = ({ target, currentTarget, nativeEvent: event }: MouseEvent) => {
    // The menu key's target is the list itself.
    const byKey = target === currentTarget && !isByMouse(event) && !isByTouch(event);
    const row = byKey
      ? document.getElementById(rowElementId(noteId ?? ''))
      : (target as Element).closest<HTMLElement>('[data-index]');
    const note = row && rowAt(listing, Number(row.dataset.index));
    if (note) showContextMenu(rowMenu, note, { row, event, from: currentTarget });
  };

  const indexes = Array.from(
    { length: Math.max(0, Math.min(last, total - 1) - first + 1) },
    (_, offset) => first + offset,
  );
  const isSelectedDrawn = noteId && isListed && indexes.includes(selected);
  return (
    <div
      ref={ref}
      className="note-list"
      role="listbox"
      aria-label={messages.library.notes}
      aria-activedescendant={isSelectedDrawn ? rowElementId(noteId) : undefined}
      data-query={query}
      tabIndex={total > 0 ? 0 : -1}
      style={{ '--rows': total } as CSSProperties}
      onKeyDown={onKeyDown}
      onClick={onClick}
      onContextMenu={onContextMenu}
    >
      {indexes.map((index) => {
        const row = rowAt(listing, index);
        return (
          row && (
            <NoteRow key={row.id} row={row} index={index} total={total} isSelected={index === selected} />
          )
        );
      })}
    </div>
  );
}
