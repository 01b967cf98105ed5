import { create } from 'zustand';
import type { LookupText } from '../../../shared/selection/lookup-text';
import type { Anchor } from '../actions/selection-source';
import { startDefining } from './definitions';

export type PanelPage =
  | ({ kind: 'search'; noteId?: string } & LookupText)
  | { kind: 'definition' | 'translation'; word: string }
  | { kind: 'fileText'; src: string; name: string };

export interface OpenPanel {
  anchor: Anchor;
  /** The page shown, then those that Back returns to. */
  pages: [PanelPage, ...PanelPage[]];
}

export const usePanel = create<{ panel?: OpenPanel }>(() => ({}));

export function pushPage(page: PanelPage): void {
  usePanel.setState(({ panel }) => ({ panel: panel && { ...panel, pages: [page, ...panel.pages] } }));
}

/** A look-up of text in the panel itself takes the panel's place, and Back returns. */
export function openPanel(page: PanelPage, anchor: Anchor): void {
  if ('word' in page) startDefining(page.word);
  if (anchor.element.closest('.panel')) pushPage(page);
  else usePanel.setState({ panel: { anchor, pages: [page] } });
}

export function goBack(): void {
  const { panel } = usePanel.getState();
  const [, previous, ...earlier] = panel?.pages ?? [];
  if (panel && previous) usePanel.setState({ panel: { ...panel, pages: [previous, ...earlier] } });
}

export function closePanel(): void {
  usePanel.setState({ panel: undefined });
}
