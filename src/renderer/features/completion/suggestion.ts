import type { IconNode } from 'lucide';
import type { Command } from '../../../shared/actions/chain';
import type { Chip } from '../../../shared/document/nodes/chip';

export type Suggestion = { title: string; detail: string; icon?: IconNode } & (
  | { command: Command }
  /** With `isNewNote`, the note that the chip links to has yet to be made. */
  | { chip: Chip; isNewNote?: boolean }
);
