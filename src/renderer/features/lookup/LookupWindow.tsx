import { ClipboardList } from 'lucide';
import { useEffect, useState } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { headwordIn, lookupText } from '../../../shared/selection/lookup-text';
import { addResponders } from '../../base/actions/responders';
import { Placeholder } from '../../base/controls/Placeholder';
import { call } from '../../base/host/host';
import { usePanel, type PanelPage } from '../../base/panel/panel-store';

const anchor = { element: document.body, box: () => document.body.getBoundingClientRect() };
const show = (page: PanelPage) => usePanel.setState({ panel: { anchor, pages: [page] } });
const pageFor = (kind: unknown, text: string): PanelPage =>
  kind === 'definition' ? { kind, word: headwordIn(text) ?? text } : { kind: 'search', ...lookupText(text) };

/** A word that has a definition is defined, and any other text is searched for. */
async function lookUp(text: string): Promise<void> {
  const word = headwordIn(text);
  const isDefined =
    word !== undefined && (await call('dictionary.define', { text: word })).entries.length > 0;
  show(pageFor(isDefined ? 'definition' : 'search', text));
}

/** The look-up panel as a window of its own, for text from another app. */
export function LookupWindow() {
  const [text, setText] = useState<string>();
  const kind = usePanel(({ panel }) => panel?.pages[0].kind);
  useEffect(() => {
    const take = (given: string) => {
      setText(given);
      return given && lookUp(given);
    };
    return addResponders(document.body, { 'app.lookUp': (given = '') => ({ run: () => take(given) }) });
  }, []);
  useEffect(() => usePanel.subscribe(({ panel }) => void (panel ?? call('window.close', {}))), []);
  useEffect(() => {
    const close = ({ key, target }: KeyboardEvent) =>
      key === 'Escape' && !(target as Element).closest('.floating') && void call('window.close', {});
    window.addEventListener('keydown', close);
    return () => window.removeEventListener('keydown', close);
  }, []);
  return (
    <main
      className="lookup-window"
      aria-label={messages.clipboard.lookUp}
      data-empty={text === '' || undefined}
    >
      {text === '' && <Placeholder icon={ClipboardList} {...messages.clipboard.noText} />}
      {text && kind && (
        <ToggleButtonGroup
          className="segments"
          aria-label={messages.clipboard.lookUp}
          disallowEmptySelection
          selectedKeys={[kind]}
          onSelectionChange={([chosen]) => show(pageFor(chosen, text))}
        >
          {Object.entries(messages.clipboard.ways).map(([way, title]) => (
            <ToggleButton key={way} id={way}>
              {title}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      )}
    </main>
  );
}
