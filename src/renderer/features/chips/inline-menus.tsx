import { CalendarDays, FileText, Hash } from 'lucide';
import { NodeSelection, Plugin, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { formatMoment } from '../../../shared/calendar/moment';
import { selectedChip } from '../../../shared/document/commands/chips';
import { linkAround } from '../../../shared/document/commands/text';
import { type Chip, linkedTitle } from '../../../shared/document/nodes/chip';
import { fileMenu } from '../../../shared/menu/format-menus';
import { chipMenu, linkMenu } from '../../../shared/menu/inline-menus';
import { messages } from '../../../shared/messages';
import { tagKey } from '../../../shared/text/tag-labels';
import { type ContextMenu, isByMouse, isByTouch, showContextMenu } from '../../base/menus/context-menu';
import type { Preview } from '../../base/menus/open-menu';
import { useOverview } from '../../notes/list/overview';
import { selectedFile } from '../../notes/open/selected-file';
import { linkPreview, NotePreview, PreviewCard } from '../previews/previews';
import { dismissBar } from '../selection/tracker';

const INLINE_OBJECTS = '[data-chip], [data-file], a';

function chipPreview({ kind, label, target }: Required<Chip>): Preview {
  const count = useOverview
    .getState()
    .overview?.tags.find((tag) => tagKey(tag.label) === tagKey(label))?.count;
  const contents = {
    tag: () => <PreviewCard icon={Hash} title={label} detail={messages.library.noteCount(count ?? 1)} />,
    date: () => <PreviewCard icon={CalendarDays} title={formatMoment(target, 'full')} detail={label} />,
    note: () =>
      linkedTitle({ kind, label, target }) === undefined ? (
        <NotePreview noteId={target} />
      ) : (
        <PreviewCard icon={FileText} title={label} detail={messages.chips.byTitle} />
      ),
  };
  return {
    name: label,
    content: contents[kind](),
    command: { id: kind === 'date' ? 'selection.addToCalendar' : 'chip.open' },
  };
}

const menus = {
  chip: {
    label: () => messages.menus.chipActions,
    build: chipMenu,
    preview: chipPreview,
  } satisfies ContextMenu<Required<Chip>>,
  file: { label: () => messages.attachments.actions, build: fileMenu } satisfies ContextMenu<undefined>,
  link: {
    label: () => messages.menus.linkActions,
    build: (_context, url) => linkMenu(url),
    preview: linkPreview,
  } satisfies ContextMenu<string>,
};

/** Shows the menu of the selected chip or file, or of the link that the selection is in. Says whether there was either. */
export function showInlineMenu(view: EditorView, event = new MouseEvent('contextmenu')): boolean {
  const { selection } = view.state;
  const chip = selectedChip(view.state);
  const file = selectedFile(view.state);
  const link = linkAround(selection.$from);
  const isInLink = link !== undefined && selection.to <= link.to;
  const row =
    (chip ?? file)
      ? view.nodeDOM(selection.from)
      : isInLink && view.domAtPos(link.from + 1, -1).node.parentElement?.closest('a');
  if (!(row instanceof HTMLElement)) return false;
  dismissBar();
  const target = { row, event, from: view.dom };
  if (chip) showContextMenu(menus.chip, chip, target);
  else if (file) showContextMenu(menus.file, undefined, target);
  else if (link) showContextMenu(menus.link, link.href, target);
  return true;
}

/** Selects the chip, file or link under a pointer, unless it is part of a wider selection. Says whether it did. */
function selectTarget(view: EditorView, target: Element, event: MouseEvent): boolean {
  const element = target.closest(INLINE_OBJECTS);
  if (!element) return false;
  const { doc, selection, tr } = view.state;
  const position = view.posAtDOM(element, 0);
  const isAtom = !element.matches('a');
  const range = isAtom ? { from: position, to: position + 1 } : linkAround(doc.resolve(position));
  if (!range) return false;
  const isWider =
    selection.from <= range.from &&
    selection.to >= range.to &&
    selection.to - selection.from > range.to - range.from;
  if (isWider && !isByTouch(event)) return false;
  view.focus();
  view.dispatch(
    tr.setSelection(isAtom ? NodeSelection.create(doc, position) : TextSelection.create(doc, position)),
  );
  return true;
}

let isFingerDown = false;

export const inlineMenus = new Plugin({
  props: {
    handleDOMEvents: {
      pointerdown: (_view, event) => void (isFingerDown = isByTouch(event)),
      // A long press would otherwise start to drag the thing, and its menu would come late or never.
      dragstart(view, event) {
        const isHeld =
          isFingerDown && event.target instanceof Element && event.target.closest(INLINE_OBJECTS) !== null;
        if (!isHeld) return false;
        event.preventDefault();
        const press = new PointerEvent('contextmenu', { pointerType: 'touch' });
        return selectTarget(view, event.target, press) && showInlineMenu(view, press);
      },
      contextmenu: (view, event) =>
        (isByMouse(event) || isByTouch(event) ? selectTarget(view, event.target as Element, event) : true) &&
        showInlineMenu(view, event),
    },
  },
});
