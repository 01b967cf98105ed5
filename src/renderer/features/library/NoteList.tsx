import {
  type CSSProperties,
  type DragEvent,
  type MouseEvent,
  type PointerEvent,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import type { Responder } from '../../../shared/actions/chain';
import { chosenNotesMenu } from '../../../shared/menu/library-menus';
import { messages } from '../../../shared/messages';
import { addResponders } from '../../base/actions/responders';
import { useVirtualRows } from '../../base/controls/use-virtual-rows';
import { platform } from '../../base/host/host';
import { useLayout } from '../../base/layout/layout';
import { isByMouse, isByTouch, showContextMenu } from '../../base/menus/context-menu';
import { useSettings } from '../../base/settings/settings';
import { chooseRange, toggleChosen, useChosen } from '../../notes/list/chosen';
import { indexOfNote, type Listing, rowAt, setRowsInView, useListing } from '../../notes/list/listing';
import { openListed, openRow } from '../../notes/list/open-row';
import { useOpenNote } from '../../notes/open/open-note';
import { sessionFor } from '../../notes/saving/saving';
import { noteContextMenu } from '../previews/note-context-menu';
import { NoteRow, rowElementId } from './NoteRow';
import { handleListKey } from './list-keys';
import { startDraggingRow } from './row-drag';
import { watchRowSwipes } from './row-swipe';
import { watchTwoFingers } from './two-finger-choosing';

const rowMenu = noteContextMenu((noteId) => openListed(noteId, { focus: true }));
const chosenMenu = { label: () => messages.library.chosenActions, build: chosenNotesMenu };

const listResponder: Responder = {
  'edit.selectAll': () => ({ run: () => chooseRange((useListing.getState().listing?.total ?? 1) - 1, 0) }),
};

/** React Aria's lists build every row's item up front, which takes seconds for a large notebook. This draws what is in view. */
export function NoteList({ listing }: { listing: Listing }) {
  const ref = useRef<HTMLDivElement>(null);
  const isScrolled = useRef(false);
  const { scope, query, total } = listing;
  const { first, last } = useVirtualRows(ref);
  const noteId = useOpenNote((state) => state.noteId);
  const selected = indexOfNote(listing, noteId);
  const isListed = selected !== undefined;
  const chosen = useChosen((state) => state.ids);
  const cursor = useChosen((state) => state.cursor) ?? selected;
  const cursorId = cursor === undefined ? undefined : rowAt(listing, cursor)?.id;
  const showsCreation = useSettings((settings) => settings.sortOrder === 'created');

  useEffect(() => addResponders(ref.current as HTMLElement, listResponder), []);
  useEffect(() => watchRowSwipes(ref.current as HTMLElement), []);
  useEffect(() => watchTwoFingers(ref.current as HTMLElement), []);
  useEffect(() => setRowsInView(first, last), [first, last, scope, query]);
  // Scrolling lays the page out, so it is not done for nothing.
  useLayoutEffect(() => {
    if (isScrolled.current) ref.current?.scrollTo(0, 0);
  }, [scope, query]);
  useEffect(() => {
    const row = noteId && isListed ? document.getElementById(rowElementId(noteId)) : null;
    row?.scrollIntoView({ block: 'nearest' });
  }, [noteId, isListed]);

  const indexAt = (target: EventTarget) =>
    Number((target as Element).closest<HTMLElement>('[data-index]')?.dataset.index);
  const onPointerDown = ({ target, pointerType }: PointerEvent) => {
    // Only for a mouse, since a long press would start to drag the row and not show its menu.
    (target as Element).closest('.note-row')?.setAttribute('draggable', String(pointerType === 'mouse'));
    // The note loads while the button is down. A failure shows when it is opened.
    const row = pointerType === 'mouse' && !chosen && rowAt(listing, indexAt(target));
    if (row) void Promise.allSettled([sessionFor(row.id)]);
  };
  const onDragStart = (event: DragEvent) => {
    const row = rowAt(listing, indexAt(event.target));
    if (row) startDraggingRow(event, row);
  };

  const onClick = ({ target, detail, shiftKey, ctrlKey, metaKey }: MouseEvent) => {
    const index = indexAt(target);
    const row = rowAt(listing, index);
    if (!row) return;
    if (shiftKey) void chooseRange(index);
    else if (chosen || (platform === 'mac' ? metaKey : ctrlKey)) toggleChosen(row.id, index);
    else void openRow(index, { focus: detail > 1 || useLayout.getState().panes === 1 });
  };
  const onContextMenu = ({ target, currentTarget, nativeEvent: event }: MouseEvent) => {
    // The menu key's target is the list itself.
    const byKey = target === currentTarget && !isByMouse(event) && !isByTouch(event);
    const row = byKey
      ? document.getElementById(rowElementId(cursorId ?? ''))
      : (target as Element).closest<HTMLElement>('[data-index]');
    const note = row && rowAt(listing, Number(row.dataset.index));
    if (!note) return;
    if (chosen?.has(note.id))
      return showContextMenu(chosenMenu, undefined, { row, event, from: currentTarget });
    showContextMenu(rowMenu, note, { row, event, from: currentTarget });
  };

  const indexes = Array.from(
    { length: Math.max(0, Math.min(last, total - 1) - first + 1) },
    (_, offset) => first + offset,
  );
  const isCursorDrawn = cursorId && indexes.includes(cursor ?? -1);
  return (
    <div
      ref={ref}
      className="note-list"
      role="listbox"
      aria-label={messages.library.notes}
      aria-activedescendant={isCursorDrawn ? rowElementId(cursorId) : undefined}
      aria-multiselectable
      data-choosing={chosen && ''}
      data-query={query}
      tabIndex={total > 0 ? 0 : -1}
      style={{ '--rows': total } as CSSProperties}
      onKeyDown={(event) => handleListKey(event, listing)}
      onScroll={({ currentTarget }) => (isScrolled.current = currentTarget.scrollTop > 0)}
      onPointerDown={onPointerDown}
      onDragStart={onDragStart}
      onClick={onClick}
      onContextMenu={onContextMenu}
    >
      {indexes.map((index) => {
        const row = rowAt(listing, index);
        return (
          row && (
            <NoteRow
              key={row.id}
              row={row}
              index={index}
              total={total}
              isSelected={chosen?.has(row.id) ?? index === selected}
              hasCursor={index === cursor}
              showsCreation={showsCreation}
            />
          )
        );
      })}
    </div>
  );
}
