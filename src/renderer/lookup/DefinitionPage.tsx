import { BookOpen } from 'lucide';
import { Fragment, useCallback, useState } from 'react';
import { Button } from 'react-aria-components';
import type { DictionaryEntry, Sense } from '../../shared/dictionary';
import { messages } from '../../shared/messages';
import { useLoaded } from '../controls/use-loaded';
import { Failure, Loading, Placeholder } from '../feedback/Placeholder';
import { call } from '../host/host';
import { pushPage } from './panel-store';
import { PanelHeader, type PanelFrame } from './PanelHeader';

const SENSES_AT_FIRST = 4;
const text = messages.definition;

function Words({ label, words }: { label: string; words: string[] }) {
  return (
    <p className="words">
      <span>{label}</span>
      {words.map((word) => (
        <Fragment key={word}>
          {' '}
          <Button className="text-button" onPress={() => pushPage({ kind: 'definition', word })}>
            {word}
          </Button>
        </Fragment>
      ))}
    </p>
  );
}

function SenseItem({ definition, examples, synonyms }: Sense) {
  return (
    <li>
      <p dir="auto">{definition}</p>
      {examples.slice(0, 2).map((example) => (
        <p key={example} className="example">
          {text.example(example)}
        </p>
      ))}
      {synonyms.length > 0 && <Words label={text.synonyms} words={synonyms} />}
    </li>
  );
}

function Entry({ headword, partOfSpeech, senses }: DictionaryEntry) {
  const [showsAll, setShowsAll] = useState(senses.length <= SENSES_AT_FIRST + 1);
  return (
    <section className="entry">
      <h3>
        {headword} <i>{text.partsOfSpeech[partOfSpeech]}</i>
      </h3>
      <ol>
        {senses.slice(0, showsAll ? undefined : SENSES_AT_FIRST).map((sense, index) => (
          <SenseItem key={index} {...sense} />
        ))}
      </ol>
      {!showsAll && (
        <Button className="text-button" preventFocusOnPress onPress={() => setShowsAll(true)}>
          {text.moreSenses(senses.length - SENSES_AT_FIRST)}
        </Button>
      )}
    </section>
  );
}

export function DefinitionPage({ word, frame }: { word: string; frame: PanelFrame }) {
  const { value, error, isLoading, retry } = useLoaded(
    useCallback(() => call('dictionary.define', { text: word }), [word]),
  );
  return (
    <>
      <PanelHeader icon={BookOpen} frame={frame}>
        <h2 className="one-line">{word}</h2>
      </PanelHeader>
      <div className="panel-body" data-scroller tabIndex={0}>
        {isLoading && <Loading />}
        {error && <Failure title={text.failed} reason={error} onRetry={retry} />}
        {!isLoading &&
          value?.entries.map((entry) => <Entry key={entry.headword + entry.partOfSpeech} {...entry} />)}
        {!isLoading && value?.entries.length === 0 && <Placeholder icon={BookOpen} {...text.empty} />}
        {!isLoading && Boolean(value?.entries.length) && <p className="source">{text.source}</p>}
      </div>
    </>
  );
}
