import * as v from 'valibot';
import type { ActionId } from './actions/catalogue';
import type { Command } from './actions/chain';
import { id, nothing, text } from './api-fields';
import { menuSchema } from './menu/schema';
import { MAX_PDF_NOTES, paperNames, type PaperName } from './paper';

/** What a window is for. The `view` parameter of its page's address names it, and without one it is the library. */
export const views = ['library', 'note', 'quick', 'lookup', 'paper'] as const;
export type View = (typeof views)[number];

/** The part of `api.ts` between a window and the desktop around it. */
export const desktopCallSchemas = {
  'window.ready': nothing,
  'window.reportMenuBar': v.object({ items: menuSchema }),
  'window.reportFlushed': v.object({ saved: v.boolean() }),
  'window.openNote': v.object({ noteId: id }),
  'window.close': nothing,
  'desktop.status': nothing,
  'desktop.setStartsAtLogin': v.object({ isOn: v.boolean() }),
  /** These two ask for the place themselves, since a page may not name one. */
  'import.choose': v.object({ isFolder: v.boolean() }),
  'mirror.choose': nothing,
  /** Asks where to save them. */
  'pdf.export': v.object({
    noteIds: v.pipe(v.array(id), v.minLength(1), v.maxLength(MAX_PDF_NOTES)),
    paper: v.picklist(paperNames),
    name: text(1_000),
  }),
  'pdf.cancel': nothing,
  /** The height of the note's text in inches, or why it could not be drawn. */
  'pdf.reportDrawn': v.union([
    v.object({ height: v.pipe(v.number(), v.finite(), v.minValue(0)) }),
    v.object({ problem: text(10_000) }),
  ]),
};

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

export interface DesktopAnswers {
  'desktop.status': DesktopStatus;
  /** Null if the user cancelled. */
  'pdf.export': PdfReport | null;
}

export type DesktopEvent =
  /** One from outside the window is for the window as a whole, whatever has the focus or is in front in it. */
  | { type: 'window.perform'; command: Command; isFromOutside?: boolean }
  | { type: 'window.flush' }
  /** The window has been hidden, to be shown again later as if it were new. */
  | { type: 'window.reset' }
  | { type: 'pdf.draw'; noteId: string; paper: PaperName }
  | { type: 'pdf.progress'; done: number };
