import type { Node } from 'prosemirror-model';
import { Notebook } from '../../core/notebook/notebook';
import type { HostEvent } from '../../shared/api/events';
import { messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { nodePorts } from './node-ports';
import { watchOutsideChanges } from './outside-changes';

/** A notebook in a folder, which other processes may have open too. */
export class FolderNotebook extends Notebook {
  private stopWatching: (() => void) | undefined;

  constructor(
    readonly folder: string,
    emit: (event: HostEvent) => void,
    firstNote?: () => Node,
  ) {
    super(nodePorts(folder), emit, firstNote);
  }

  /** Tells the windows whenever another process has written. */
  watch(): void {
    const report = (error: unknown) =>
      this.emit({ type: 'problem', message: messages.notebook.watchFailed(messageOf(error)) });
    try {
      this.stopWatching = watchOutsideChanges(this.db, () => this.emit({ type: 'notebook.stale' }), report);
    } catch (error) {
      report(error);
    }
  }

  override close(): void {
    this.stopWatching?.();
    super.close();
  }
}
