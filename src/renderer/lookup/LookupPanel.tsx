import './lookup.css';
import { offset, shift, size } from '@floating-ui/dom';
import { useEffect, useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { messages } from '../../shared/messages';
import { elementsFrom } from '../actions/responders';
import { selectablePageText } from '../selection/page-text';
import { selectionSources } from '../selection/source';
import { useAnchored, type Anchoring } from '../selection/use-anchored';
import { DefinitionPage } from './DefinitionPage';
import { closePanel, usePanel, type OpenPanel } from './panel-store';
import { ResultsPage } from './ResultsPage';

const ROOM_WANTED = 300;

const anchoring: Anchoring = {
  placement: 'bottom',
  middleware: [
    offset(8),
    // The side is chosen by the room there, not by the content, so the panel does not jump when that loads.
    {
      name: 'roomierSide',
      fn: ({ rects: { reference }, placement }) => {
        const below = innerHeight - reference.y - reference.height;
        const wanted = below < ROOM_WANTED && reference.y > below ? 'top' : 'bottom';
        return wanted === placement ? {} : { reset: { placement: wanted } };
      },
    },
    size({
      padding: 12,
      apply: ({ availableHeight, elements }) =>
        elements.floating.style.setProperty('--room', `${Math.max(availableHeight, ROOM_WANTED * 0.75)}px`),
    }),
    shift({ padding: 12, crossAxis: true }),
  ],
};

function Panel({ anchor, pages }: OpenPanel) {
  const ref = useRef<HTMLDivElement>(null);
  const [page] = pages;
  useAnchored(ref, anchor, anchoring);
  useLayoutEffect(() => selectablePageText(ref.current as HTMLElement), []);
  useLayoutEffect(() => ref.current?.focus({ preventScroll: true }), [page]);

  useEffect(() => {
    const closeIfOutside = ({ target }: Event) => {
      if (!(target instanceof Element) || target.closest('.backdrop, .toasts')) return;
      if (![...elementsFrom(target)].includes(ref.current as Element)) closePanel();
    };
    window.addEventListener('pointerdown', closeIfOutside, true);
    window.addEventListener('focusin', closeIfOutside);
    return () => {
      window.removeEventListener('pointerdown', closeIfOutside, true);
      window.removeEventListener('focusin', closeIfOutside);
    };
  }, []);

  const close = () => {
    closePanel();
    selectionSources.get(anchor.element)?.focus();
  };
  const onKeyDown = (event: KeyboardEvent) => event.key === 'Escape' && close();
  const frame = { canGoBack: pages.length > 1, onClose: close };
  return (
    <div
      ref={ref}
      className="panel floating"
      role="dialog"
      aria-label={page.kind === 'search' ? messages.results.label : messages.definition.label}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {page.kind === 'search' ? (
        <ResultsPage key={pages.length} {...page} frame={frame} />
      ) : (
        <DefinitionPage key={pages.length} word={page.word} frame={frame} />
      )}
    </div>
  );
}

export function LookupPanel() {
  const { panel } = usePanel();
  return panel && <Panel {...panel} />;
}
