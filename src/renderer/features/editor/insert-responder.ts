import type { Command } from 'prosemirror-state';
import * as tables from 'prosemirror-tables';
import type { EditorView } from 'prosemirror-view';
import type { Handler, Responder } from '../../../shared/actions/chain';
import { insertBlock, placeLink } from '../../../shared/document/commands/insert';
import { addRowAbove, alignColumn, emptyTable } from '../../../shared/document/commands/tables';
import { linkAround } from '../../../shared/document/commands/text';
import { markTypes, nodeTypes } from '../../../shared/document/schema';
import { messages } from '../../../shared/messages';
import { commandHandler, commandOffer } from '../../base/actions/editor-commands';
import { prompt } from '../../base/dialogs/prompt';
import { chooseFiles } from '../../base/host/choose-files';
import { attachFiles } from '../../notes/open/attach';
import { whileTracking } from '../../notes/open/tracked-ranges';
import { addressFor } from './typed-links';

async function askForLink(view: EditorView): Promise<void> {
  const { selection } = view.state;
  const existing = linkAround(selection.$from);
  const { link: text } = messages.editor;
  const problemWith = (url: string) => (addressFor(url) ? undefined : text.invalid);
  const [typed, range] = await whileTracking(
    view,
    existing && selection.to <= existing.to ? existing : selection,
    () => prompt({ ...text, initial: existing?.href, problemWith }),
  );
  const href = typed && addressFor(typed);
  if (range && href) view.dispatch(placeLink(view.state.tr, range, href));
  view.focus();
}

/** Adding things to a note, and working a table. */
export function insertResponder(view: EditorView): Responder {
  const inTable =
    (command: Command, state?: () => boolean): Handler =>
    () =>
      (tables.isInTable(view.state) &&
        commandOffer(view, command, state && (() => ({ state: state() ? 'on' : 'off' })))) ||
      'hidden';
  const align = (side: string) =>
    inTable(
      alignColumn(side),
      () => (tables.selectionCell(view.state).nodeAfter?.attrs.align ?? 'left') === side,
    );
  const takesInline = () =>
    view.editable && view.state.selection.$from.parent.type.allowsMarkType(markTypes.link);
  return {
    'insert.table': commandHandler(view, insertBlock(emptyTable)),
    'insert.rule': commandHandler(
      view,
      insertBlock(() => nodeTypes.horizontal_rule.create()),
    ),
    'insert.link': () => (takesInline() ? { run: () => askForLink(view) } : 'disabled'),
    'insert.file': () =>
      view.editable
        ? {
            async run() {
              const files = await chooseFiles();
              view.focus();
              await attachFiles(view.state.selection, files);
            },
          }
        : 'disabled',
    'table.rowAbove': inTable(addRowAbove),
    'table.rowBelow': inTable(tables.addRowAfter),
    'table.columnBefore': inTable(tables.addColumnBefore),
    'table.columnAfter': inTable(tables.addColumnAfter),
    'table.alignLeft': align('left'),
    'table.alignCentre': align('center'),
    'table.alignRight': align('right'),
    'table.deleteRow': inTable(tables.deleteRow),
    'table.deleteColumn': inTable(tables.deleteColumn),
    'table.delete': inTable(tables.deleteTable),
  };
}
