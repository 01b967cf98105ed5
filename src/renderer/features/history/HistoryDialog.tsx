import { History, X } from 'lucide';
import type { Node } from 'prosemirror-model';
import { useCallback, useMemo, useState } from 'react';
import {
  Button,
  Dialog,
  Heading,
  ListBox,
  ListBoxItem,
  Tab,
  TabList,
  TabPanel,
  Tabs,
} from 'react-aria-components';
import { differences } from '../../../shared/document/differences';
import { documentFromJson } from '../../../shared/document/schema';
import { dateFormat } from '../../../shared/locale/formats';
import { messages } from '../../../shared/messages';
import type { HistoryEntry } from '../../../shared/notes/types';
import { IconButton } from '../../base/controls/IconButton';
import { Failure, Loading, Placeholder } from '../../base/controls/Placeholder';
import { useLoaded } from '../../base/controls/use-loaded';
import { showDialog } from '../../base/dialogs/dialogs';
import { showToast } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { newNote } from '../../notes/list/new-note';
import { editNote } from '../../notes/open/edit-note';
import { openNote } from '../../notes/open/open-note';
import { sessionFor } from '../../notes/saving/saving';
import { drawing } from '../content/static-note';

const text = messages.history;

function Changes({ from, to }: { from: Node; to: Node }) {
  const lines = useMemo(() => differences(from, to), [from, to]);
  if (lines.length === 0) return <p className="skipped">{text.sameWords}</p>;
  return lines.map((line, index) =>
    typeof line === 'number' ? (
      <p key={index} className="skipped">
        {text.unchanged(line)}
      </p>
    ) : (
      <p key={index} dir="auto">
        {line.map(({ text: words, change }, key) => {
          const Tag = change ? ({ added: 'ins', removed: 'del' } as const)[change] : 'span';
          return <Tag key={key}>{words}</Tag>;
        })}
      </p>
    ),
  );
}

interface Props {
  noteId: string;
  current: Node;
  versions: HistoryEntry[];
  close: (restored?: Node) => void;
}

function Versions({ noteId, current, versions, close }: Props) {
  const [versionId, setVersionId] = useState(versions[0]?.id ?? 0);
  const {
    value: doc,
    error,
    isLoading,
    retry,
  } = useLoaded(
    useCallback(
      async () => documentFromJson(await call('history.read', { noteId, versionId })),
      [noteId, versionId],
    ),
  );
  return (
    <div className="history-body">
      <ListBox
        aria-label={text.versions}
        autoFocus
        selectionMode="single"
        selectionBehavior="replace"
        escapeKeyBehavior="none"
        disallowEmptySelection
        selectedKeys={[versionId]}
        onSelectionChange={([key]) => setVersionId(Number(key))}
      >
        {versions.map(({ id, editedAt }) => (
          <ListBoxItem key={id} id={id} className="place">
            {dateFormat({ dateStyle: 'medium', timeStyle: 'medium' }).format(editedAt)}
          </ListBoxItem>
        ))}
      </ListBox>
      <Tabs className="history-views">
        {/* First, since the panels learn their ids from the tabs. */}
        <footer>
          <TabList className="segments" aria-label={text.viewsLabel}>
            <Tab id="changes">{text.views.changes}</Tab>
            <Tab id="version">{text.views.version}</Tab>
          </TabList>
          <Button className="button primary" isDisabled={isLoading || !doc} onPress={() => close(doc)}>
            {text.restore}
          </Button>
        </footer>
        {error && <Failure title={text.failed} reason={error} onRetry={retry} />}
        <TabPanel id="changes" className="changes">
          {doc ? <Changes from={doc} to={current} /> : !error && <Loading />}
        </TabPanel>
        <TabPanel id="version">
          {doc && <div className="note long" inert ref={drawing(doc.content)} />}
        </TabPanel>
      </Tabs>
    </div>
  );
}

export async function showHistory(noteId: string): Promise<void> {
  const session = await sessionFor(noteId);
  await session.save();
  const versions = await call('history.list', { noteId });
  const restored = await showDialog<Node>((close) => (
    <Dialog className="history">
      <div className="dialog-title">
        <Heading slot="title">{text.title}</Heading>
        <IconButton icon={X} label={messages.common.close} onPress={() => close()} />
      </div>
      {versions.length > 0 ? (
        <Versions noteId={noteId} current={session.state.doc} versions={versions} close={close} />
      ) : (
        <Placeholder icon={History} {...text.empty} />
      )}
    </Dialog>
  ));
  if (!restored) return;
  if (session.unreadable) return newNote(restored);
  await call('history.keep', { noteId });
  await editNote(noteId, (transform) =>
    transform.replaceWith(0, transform.doc.content.size, restored.content),
  );
  openNote(noteId, { focus: true });
  showToast({ text: text.restored, lingers: true });
}
