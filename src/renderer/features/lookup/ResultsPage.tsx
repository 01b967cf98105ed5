import { Search } from 'lucide';
import { useState, type KeyboardEvent } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { lookupText, type LookupText } from '../../../shared/selection/lookup-text';
import { mountRef } from '../../base/controls/mount';
import { selectableField } from '../selection/field-text';
import { NoteResults } from './NoteResults';
import { PanelHeader, type PanelFrame } from './PanelHeader';
import { useWebQuery, WebResults } from './WebResults';

const text = messages.results;
const fieldRef = mountRef(selectableField);

export function ResultsPage({
  noteId,
  frame,
  ...selection
}: LookupText & { noteId?: string; frame: PanelFrame }) {
  const [typed, setTyped] = useState(selection.text);
  const [tab, setTab] = useState<'notes' | 'web'>('notes');
  const query = lookupText(typed);
  const isRefined = typed !== selection.text;
  // Typing searches the notes at once, but the web only on Enter.
  const web = useWebQuery();
  const chooseTab = (key: unknown) => {
    setTab(key === 'web' ? 'web' : 'notes');
    if (key === 'web') web.send(query.text);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || tab !== 'web') return;
    // Otherwise the same key would answer the question that sending may ask.
    event.preventDefault();
    web.send(query.text);
  };
  return (
    <Tabs className="results" selectedKey={tab} onSelectionChange={chooseTab} keyboardActivation="manual">
      <PanelHeader icon={Search} frame={frame}>
        <input
          ref={fieldRef}
          aria-label={text.refine}
          value={typed}
          dir="auto"
          spellCheck={false}
          autoComplete="off"
          enterKeyHint="search"
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={onKeyDown}
        />
        <TabList className="segments" aria-label={text.sources}>
          <Tab id="notes">{text.notesTab}</Tab>
          <Tab id="web">{text.webTab}</Tab>
        </TabList>
      </PanelHeader>
      {(isRefined ? query : selection).wasCut && (
        <p className="panel-notice">{messages.selection.cutNotice}</p>
      )}
      <TabPanel id="notes" className="panel-body" data-scroller>
        <NoteResults text={query.text} isTyped={isRefined} exceptNoteId={noteId} onRetype={setTyped} />
      </TabPanel>
      <TabPanel id="web" className="panel-body" data-scroller>
        <WebResults query={web.query} onSourceChosen={() => web.send(query.text)} />
      </TabPanel>
    </Tabs>
  );
}
