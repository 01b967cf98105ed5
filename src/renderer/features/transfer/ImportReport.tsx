import type { ReactNode } from 'react';
import { Button, Dialog, Heading } from 'react-aria-components';
import type { ImportSummary } from '../../../shared/api/transfer';
import { messages } from '../../../shared/messages';
import { showDialog } from '../../base/dialogs/dialogs';
import { undoImport } from './undo-import';

const text = messages.importing;

function Lines({ title, lines, count }: { title: string; lines: ReactNode[]; count: number }) {
  if (count === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <ul aria-label={title} tabIndex={0}>
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
        {count > lines.length && <li>{text.more(count - lines.length)}</li>}
      </ul>
    </section>
  );
}

export async function showImportReport(summary: ImportSummary): Promise<void> {
  const {
    importId,
    imported,
    unchanged,
    skipped,
    skippedCount,
    warnings,
    warningCount,
    isCancelled,
    failure,
  } = summary;
  const wantsUndo = await showDialog<boolean>((close) => (
    <Dialog className="dialog import-report">
      <Heading slot="title">{imported > 0 ? text.imported(imported) : text.nothing}</Heading>
      {failure !== undefined && <p className="field-error">{text.failed(failure)}</p>}
      {isCancelled && <p>{text.cancelled}</p>}
      {unchanged > 0 && <p>{text.unchanged(unchanged)}</p>}
      <Lines
        title={text.skipped(skippedCount)}
        count={skippedCount}
        lines={skipped.map(({ path, reason }) => (
          <>
            <bdi>{path}</bdi> {reason}
          </>
        ))}
      />
      <Lines title={text.warnings(warningCount)} count={warningCount} lines={warnings} />
      <footer>
        {imported > 0 && (
          <Button className="button" onPress={() => close(true)}>
            {text.undo}
          </Button>
        )}
        <Button className="button primary" autoFocus onPress={() => close()}>
          {messages.common.done}
        </Button>
      </footer>
    </Dialog>
  ));
  if (wantsUndo) await undoImport(importId);
}
