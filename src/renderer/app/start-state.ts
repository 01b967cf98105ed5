import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { HostDescription } from '../../shared/api/host';

export type Parts = Record<
  | 'Sidebar'
  | 'ListPane'
  | 'ChosenNotes'
  | 'EditorToolbar'
  | 'FindBar'
  | 'OutlinePanel'
  | 'FormatBar'
  | 'QuickNoteFooter'
  | 'LookupWindow'
  | 'Floating'
  | 'Overlays',
  ComponentType
>;

interface Start {
  /** The notebook is open, and so the note can be drawn. */
  host?: HostDescription;
  /** Why it is not. */
  error?: string;
  isDamaged?: boolean;
  /** The rest of the window, once it has loaded. */
  parts?: Parts;
  hasFailedToLoad?: boolean;
}

export const useStart = create<Start>(() => ({}));
