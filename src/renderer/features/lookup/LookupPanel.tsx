import { offset, size } from '@floating-ui/dom';
import { type KeyboardEvent, useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { messages } from '../../../shared/messages';
import { elementsFrom } from '../../base/actions/responders';
import { selectionSources } from '../../base/actions/selection-source';
import { Grabber } from '../../base/controls/Grabber';
import { type Anchoring, stayInPane, useAnchored } from '../../base/controls/use-anchored';
import { windowView } from '../../base/host/view';
import { useLayout } from '../../base/layout/layout';
import { useOpenMenu } from '../../base/menus/open-menu';
import { closePanel, type OpenPanel, usePanel } from '../../base/panel/panel-store';
import { selectablePageText } from '../selection/page-text';
import { DefinitionPage } from './DefinitionPage';
import { FileTextPage } from './FileTextPage';
import { ResultsPage } from './ResultsPage';

const ROOM_WANTED = 300;

const labels = () => ({
  search: messages.results.label,
  definition: messages.definition.label,
  fileText: messages.fileText.label,
  translation: messages.definition.translationLabel,
});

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
    stayInPane(12),
  ],
};

function Panel({ anchor, pages }: OpenPanel) {
  const ref = useRef<HTMLDivElement>(null);
  const [page] = pages;
  const isSheet = useLayout((layout) => layout.panes === 1 || windowView === 'lookup');
  useAnchored(ref, anchor, isSheet ? undefined : anchoring);
  useLayoutEffect(() => selectablePageText(ref.current as HTMLElement), []);
  useLayoutEffect(() => ref.current?.focus({ preventScroll: true }), [page]);

  useEffect(() => {
    // The view behind a sheet stays in use, unless it is left for another.
    if (isSheet) return useLayout.subscribe(({ front }, before) => front !== before.front && closePanel());
    const closeIfOutside = ({ target }: Event) => {
      const isCovered =
        useOpenMenu.getState().menu !== undefined || document.querySelector('.backdrop') !== null;
      if (isCovered || !(target instanceof Element) || target.closest('.toasts')) return;
      if (![...elementsFrom(target)].includes(ref.current as Element)) closePanel();
    };
    window.addEventListener('pointerdown', closeIfOutside, true);
    window.addEventListener('focusin', closeIfOutside);
    return () => {
      window.removeEventListener('pointerdown', closeIfOutside, true);
      window.removeEventListener('focusin', closeIfOutside);
    };
  }, [isSheet]);

  const close = useCallback(() => {
    closePanel();
    selectionSources.get(anchor.element)?.focus();
  }, [anchor]);
  const onKeyDown = (event: KeyboardEvent) => event.key === 'Escape' && close();
  const frame = { canGoBack: pages.length > 1, onClose: close };
  return (
    <div
      ref={ref}
      className={isSheet && windowView !== 'lookup' ? 'panel floating sheet' : 'panel floating'}
      role="dialog"
      aria-label={labels()[page.kind]}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {page.kind === 'search' ? (
        <ResultsPage key={page.text} {...page} frame={frame} />
      ) : page.kind === 'fileText' ? (
        <FileTextPage key={page.src} {...page} frame={frame} />
      ) : (
        <DefinitionPage key={page.word} {...page} frame={frame} />
      )}
      {isSheet && windowView !== 'lookup' && <Grabber onDismiss={close} />}
    </div>
  );
}

export function LookupPanel() {
  const { panel } = usePanel();
  return panel && <Panel {...panel} />;
}
