import type { IconNode } from 'lucide';
import { createElement } from 'react';

export function Icon({ shape, label }: { shape: IconNode; label?: string }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" role={label && 'img'} aria-label={label} aria-hidden={!label}>
      {shape.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  );
}
