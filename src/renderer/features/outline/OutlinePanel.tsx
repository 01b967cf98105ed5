import { FileText, X } from 'lucide';
import { TextSelection } from 'prosemirror-state';
import { type CSSProperties, useCallback, useEffect } from 'react';
import { outlineOf } from '../../../shared/document/outline';
import { formatNumber } from '../../../shared/locale/formats';
import { messages } from '../../../shared/messages';
import type { NoteSummary } from '../../../shared/notes/types';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { longDate } from '../../base/controls/dates';
import { useLoaded } from '../../base/controls/use-loaded';
import { call, onLibraryChange } from '../../base/host/host';
import { updateSettings, useSettings } from '../../base/settings/settings';
import { openNote, useOpenNote } from '../../notes/open/open-note';
import { useNoteView } from '../editor/note-view';
import { scrollToPosition } from '../editor/scrolling';

const text = messages.outline;
const WORDS_A_MINUTE = 230;

const close = () => updateSettings({ showsOutline: false });

function goToHeading(index: number, panel: Element | null): void {
  const { view } = useNoteView.getState();
  const position = view && outlineOf(view.state.doc).headings[index]?.position;
  if (!view || position === undefined) return;
  if (panel && getComputedStyle(panel).position === 'absolute') close();
  view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, position)));
  view.focus();
  scrollToPosition(view, position, 0.05);
}

function Backlinks({ noteId }: { noteId: string }) {
  const {
    value: notes,
    error,
    retry,
  } = useLoaded(useCallback(() => call('note.backlinks', { noteId }), [noteId]));
  useEffect(() => onLibraryChange(retry), [retry]);
  return (
    <section>
      <h3>{text.backlinks}</h3>
      {(error ?? notes?.length === 0) && <p>{error ?? text.noBacklinks}</p>}
      <ul aria-label={text.backlinks}>
        {notes?.map(({ id, title }) => (
          <li key={id}>
            <button onClick={() => openNote(id, { focus: true })}>
              <Icon shape={FileText} />
              <bdi className="one-line">{title || messages.library.untitled}</bdi>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Panel({ summary }: { summary: NoteSummary }) {
  const doc = useNoteView((state) => state.restingDoc);
  const { words = 0, characters = 0, headings = [] } = doc ? outlineOf(doc) : {};
  const topLevel = headings.reduce((least, { level }) => Math.min(least, level), 6);
  const facts = [
    [text.words, formatNumber(words)],
    [text.characters, formatNumber(characters)],
    [text.readingTime, text.minutes(Math.ceil(words / WORDS_A_MINUTE))],
    [text.created, longDate(summary.createdAt, 'medium')],
    [text.edited, longDate(summary.editedAt, 'medium')],
  ];
  return (
    <aside className="outline" aria-label={messages.actions['view.outline']}>
      <IconButton icon={X} label={messages.common.close} onPress={close} />
      <nav aria-label={text.title}>
        <h3>{text.title}</h3>
        {headings.length === 0 && <p>{text.noHeadings}</p>}
        {headings.map((heading, index) => (
          <button
            key={index}
            style={{ '--depth': heading.level - topLevel } as CSSProperties}
            onClick={({ currentTarget }) => goToHeading(index, currentTarget.closest('aside'))}
          >
            <bdi className="one-line">{heading.text}</bdi>
          </button>
        ))}
      </nav>
      <Backlinks key={summary.id} noteId={summary.id} />
      <dl>
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </aside>
  );
}

/** Beside the note: its headings, the notes that link to it, and its counts. */
export function OutlinePanel() {
  const isShown = useSettings((settings) => settings.showsOutline);
  const summary = useOpenNote((state) => state.summary);
  // The empty frame keeps the note's width steady while the next note's summary loads.
  return isShown && (summary ? <Panel summary={summary} /> : <div className="outline" />);
}
