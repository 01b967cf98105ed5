import * as icons from 'lucide';
import type { IconNode } from 'lucide';
import { createElement } from 'react';

/** These point along the line of text, so they turn round with it. */
const directional = new Set<IconNode>([
  icons.ArrowLeft,
  icons.ArrowRight,
  icons.ChevronLeft,
  icons.ChevronRight,
  icons.CornerDownLeft,
  icons.List,
  icons.ListTodo,
  icons.ListIndentDecrease,
  icons.ListIndentIncrease,
  icons.PanelLeft,
  icons.TableOfContents,
  icons.TextQuote,
]);

export function Icon({ shape, label }: { shape: IconNode; label?: string }) {
  return (
    <svg
      className={directional.has(shape) ? 'icon directional' : 'icon'}
      viewBox="0 0 24 24"
      role={label && 'img'}
      aria-label={label}
      aria-hidden={!label}
    >
      {shape.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  );
}
