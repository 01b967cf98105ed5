import { Globe } from 'lucide';
import { useCallback, useState } from 'react';
import { Button } from 'react-aria-components';
import type { WebResult } from '../../../shared/api/host';
import { documentFromText } from '../../../shared/document/plain-text';
import { linkActions } from '../../../shared/menu/inline-menus';
import { shareMenu } from '../../../shared/menu/note-menu';
import { messages } from '../../../shared/messages';
import { literalQuery, phrasesIn } from '../../../shared/query/parse';
import { markMatches } from '../../../shared/query/snippet';
import { webSourceAddress } from '../../../shared/settings/settings';
import { destinationOf } from '../../../shared/web/template';
import { send } from '../../base/actions/responders';
import { Failure, Loading, Placeholder } from '../../base/controls/Placeholder';
import { useLoaded } from '../../base/controls/use-loaded';
import { call } from '../../base/host/host';
import { type ContextMenu, showContextMenu } from '../../base/menus/context-menu';
import { settingsSaved, updateSettings, useSettings } from '../../base/settings/settings';
import { linkPreview } from '../previews/previews';
import { openAddress } from '../selection/open-address';
import { maySend } from '../selection/send-out';
import { shareResponder } from '../share/share-responder';
import { Result } from './Result';

const text = messages.web;

/** A query that the user has agreed to send, and to where. */
interface WebQuery {
  text: string;
  address: string;
}

export function useWebQuery(): { query?: WebQuery; send: (text: string) => void } {
  const [query, setQuery] = useState<WebQuery>();
  const ask = async (words: string) => {
    const address = webSourceAddress(useSettings.getState());
    setQuery(undefined);
    if (address && words && (await maySend(words, address))) setQuery({ text: words, address });
  };
  return { query, send: (words) => void ask(words) };
}

const sharing = ({ title, url }: WebResult) =>
  shareResponder('result', () => () => documentFromText(`${title}\n${url}`));

const resultMenu: ContextMenu<WebResult> = {
  label: () => messages.menus.linkActions,
  build: (_context, { url }) => [...linkActions(url), shareMenu('result')],
  responders: (current) => [sharing(current())],
  preview: ({ url }) => linkPreview(url),
};

function Found({ text: query, address }: WebQuery) {
  const { value, error, isLoading, retry } = useLoaded(
    useCallback(() => settingsSaved().then(() => call('web.search', { query })), [query]),
  );
  if (isLoading) return <Loading />;
  if (error) return <Failure title={messages.results.failed} reason={error} onRetry={retry} />;
  if (!value?.length) return <Placeholder icon={Globe} {...text.empty} />;
  const terms = phrasesIn(literalQuery(query));
  return (
    <>
      <p className="count" role="status">
        {text.from(destinationOf(address))}
      </p>
      <ul className="result-list">
        {value.map((result, index) => (
          <Result
            key={index}
            title={markMatches(result.title, terms)}
            snippet={markMatches(result.snippet, terms)}
            address={result.url}
            share={{ subject: 'result', responder: sharing(result) }}
            onOpen={() => void openAddress(result.url)}
            onMenu={(target) => showContextMenu(resultMenu, result, target)}
          />
        ))}
      </ul>
    </>
  );
}

export function WebResults({ query, onSourceChosen }: { query?: WebQuery; onSourceChosen: () => void }) {
  const address = useSettings(webSourceAddress);
  // Agreeing to one destination is not agreeing to the next.
  if (address)
    return query?.address === address ? <Found {...query} /> : <Placeholder icon={Globe} {...text.waiting} />;
  const chooseWikipedia = () => {
    updateSettings({ webSource: 'wikipedia' });
    onSourceChosen();
  };
  const chooseSearxng = () => {
    updateSettings({ webSource: 'searxng' });
    send({ id: 'app.settings', argument: 'lookups' });
  };
  return (
    <Placeholder icon={Globe} {...text.off}>
      <div className="choices">
        <Button className="button primary" preventFocusOnPress onPress={chooseWikipedia}>
          {text.useWikipedia}
        </Button>
        <Button className="button" preventFocusOnPress onPress={chooseSearxng}>
          {text.useSearxng}
        </Button>
      </div>
    </Placeholder>
  );
}
