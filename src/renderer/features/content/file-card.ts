import { createElement, type IconNode } from 'lucide';

/** The detail is drawn by the stylesheet, so that it is no part of the note's text. */
export function drawCard(dom: HTMLElement, icon: IconNode, name: string, detail: string): void {
  dom.classList.add('file-card');
  dom.dataset.detail = detail;
  const label = Object.assign(document.createElement('bdi'), { textContent: name });
  dom.replaceChildren(createElement(icon, { class: 'icon', 'aria-hidden': 'true' }), label);
}

export function fileElement(kind: string): HTMLElement {
  const dom = document.createElement('span');
  dom.dataset.file = kind;
  return dom;
}
