import type { Node } from 'prosemirror-model';

export type Direction = 'ltr' | 'rtl';

/** Without one, a paragraph runs the way that its first letter does. */
export const directionAttribute = { default: null, validate: 'string|null' };
export const statedDirection = ({ dir: stated }: { dir: string }) =>
  stated === 'ltr' || stated === 'rtl' ? stated : null;
export const withDirection = (node: Node) => ({
  dir: statedDirection(node.attrs as { dir: string }) ?? 'auto',
});
