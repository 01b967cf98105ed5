import * as v from 'valibot';
import type { ActionId } from '../actions/catalogue';
import type { Command } from '../actions/chain';
import { menuSchema } from '../menu/schema';
import { MAX_PDF_NOTES, paperNames, type PaperName } from '../settings/paper';
import { servedBy, takes } from './declare';
import { id, nothing, text } from './fields';

/** What a window is for. The `view` parameter of its page's address names it, and without one it is the library. */
export const views = ['library', 'note', 'quick', 'lookup', 'paper'] as const;
export type View = (typeof views)[number];

export interface DesktopStatus {
  /** The actions whose keys the system would not give to Gloss. */
  refusedShortcuts: ActionId[];
  startsAtLogin: boolean;
  jumpListProblem?: string;
}

export interface PdfReport {
  path: string;
  exported: number;
  warnings: string[];
}

export type DesktopEvent =
  /** An action from the tray or a link is for the whole window, whatever has the focus or covers it. */
  | { type: 'window.perform'; command: Command; isFromOutside?: boolean }
  | { type: 'window.flush' }
  /** The window has been hidden, to be shown again later as if it were new. */
  | { type: 'window.reset' }
  | { type: 'pdf.draw'; noteId: string; paper: PaperName }
  | { type: 'pdf.progress'; done: number };

/** What passes between a window and the desktop around it. */
export const desktopApi = servedBy('host', {
  'window.ready': takes(nothing).givesNothing(),
  'window.reportMenuBar': takes(v.object({ items: menuSchema })).givesNothing(),
  'window.reportFlushed': takes(v.object({ saved: v.boolean() })).givesNothing(),
  'window.openNote': takes(v.object({ noteId: id })).givesNothing(),
  'window.close': takes(nothing).givesNothing(),
  'desktop.status': takes(nothing).gives<DesktopStatus>(),
  'desktop.setStartsAtLogin': takes(v.object({ isOn: v.boolean() })).givesNothing(),
  /** This and `mirror.choose` open the system’s file dialog, since a page may not name a path. */
  'import.choose': takes(v.object({ isFolder: v.boolean() })).givesNothing(),
  'mirror.choose': takes(nothing).givesNothing(),
  /** Asks where to save them. Null if the user cancelled. */
  'pdf.export': takes(
    v.object({
      noteIds: v.pipe(v.array(id), v.minLength(1), v.maxLength(MAX_PDF_NOTES)),
      paper: v.picklist(paperNames),
      name: text(1_000),
    }),
  ).gives<PdfReport | null>(),
  'pdf.cancel': takes(nothing).givesNothing(),
  /** The height of the note's text in inches, or why it could not be drawn. */
  'pdf.reportDrawn': takes(
    v.union([
      v.object({ height: v.pipe(v.number(), v.finite(), v.minValue(0)) }),
      v.object({ problem: text(10_000) }),
    ]),
  ).givesNothing(),
});
