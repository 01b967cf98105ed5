import { BookOpen, Languages } from 'lucide';
import { Fragment, useCallback, useState } from 'react';
import { Button } from 'react-aria-components';
import type { DictionaryEntry, Sense } from '../../../shared/api/lookup';
import { messages } from '../../../shared/messages';
import { translationSites } from '../../../shared/web/sites';
import { Failure, Loading, Placeholder } from '../../base/controls/Placeholder';
import { useLoaded } from '../../base/controls/use-loaded';
import { definitionOf } from '../../base/panel/definitions';
import { pushPage } from '../../base/panel/panel-store';
import { useSettings } from '../../base/settings/settings';
import { translateOnSite } from '../selection/translate';
import { type PanelFrame, PanelHeader } from './PanelHeader';

const SENSES_AT_FIRST = 4;
const MOST_WORDS = 12;
const text = messages.definition;

function Words({ label, words = [] }: { label: string; words?: string[] }) {
  if (words.length === 0) return null;
  return (
    <p className="words">
      <span>{label}</span>
      {[...new Set(words)].slice(0, MOST_WORDS).map((word) => (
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

function SenseItem({
  definition,
  examples,
  synonyms,
  seeAlso,
  headword,
  lang,
}: Sense & { headword: string; lang?: string }) {
  return (
    <li>
      <p dir="auto" lang={lang}>
        {definition}
      </p>
      {examples.slice(0, 2).map((example, index) => (
        <p key={index} className="example" dir="auto" lang={lang}>
          {text.example(example)}
        </p>
      ))}
      <Words label={text.synonyms} words={synonyms} />
      <Words label={text.seeAlso} words={seeAlso?.filter((word) => word !== headword).slice(0, 4)} />
    </li>
  );
}

function Entry({ headword, partOfSpeech, senses }: DictionaryEntry) {
  const [showsAll, setShowsAll] = useState(senses.length <= SENSES_AT_FIRST + 1);
  return (
    // Only the English dictionary gives a part of speech.
    <section className="entry" dir={partOfSpeech ? 'ltr' : undefined}>
      <h3>
        <bdi>{headword}</bdi> <i>{partOfSpeech ? text.partsOfSpeech[partOfSpeech] : senses[0]?.label}</i>
      </h3>
      <ol>
        {senses.slice(0, showsAll ? undefined : SENSES_AT_FIRST).map((sense, index) => (
          <SenseItem key={index} {...sense} headword={headword} lang={partOfSpeech ? 'en' : undefined} />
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

interface Props {
  /** A translation leaves out the English dictionary, and offers a translation site. */
  kind: 'definition' | 'translation';
  word: string;
  frame: PanelFrame;
}

export function DefinitionPage({ kind, word, frame }: Props) {
  const { value, error, isLoading, retry } = useLoaded(useCallback(() => definitionOf(word), [word]));
  const site = useSettings((settings) => translationSites[settings.translationSite].name);
  const isTranslation = kind === 'translation';
  const icon = isTranslation ? Languages : BookOpen;
  const entries = isLoading
    ? undefined
    : value?.entries.filter((entry) => !isTranslation || entry.partOfSpeech === null);
  return (
    <>
      <PanelHeader icon={icon} frame={frame}>
        <h2 className="one-line">{word}</h2>
      </PanelHeader>
      <div className="panel-body" data-scroller tabIndex={0}>
        {isLoading && <Loading />}
        {error && <Failure title={text.failed} reason={error} onRetry={retry} />}
        {entries?.map((entry, index) => (
          <Fragment key={index}>
            <Entry {...entry} />
            {entry.source !== entries[index + 1]?.source && <p className="source">{entry.source}</p>}
          </Fragment>
        ))}
        {entries?.length === 0 && (
          <Placeholder icon={icon} {...(isTranslation ? text.noTranslation : text.empty)}>
            <Words label={text.suggestions} words={value?.suggestions} />
          </Placeholder>
        )}
      </div>
      {isTranslation && (
        <footer className="panel-footer">
          <Button className="button" onPress={() => void translateOnSite(word)}>
            {text.translateOn(site)}
          </Button>
        </footer>
      )}
    </>
  );
}
