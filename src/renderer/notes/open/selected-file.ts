import type { Node } from 'prosemirror-model';
import type { EditorState } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { nodeTypes } from '../../../shared/document/schema';
import { hasReadableText, parseAttachment } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';

export const isFile = (node: Node | null) =>
  node?.type === nodeTypes.image || node?.type === nodeTypes.attachment;

/** The picture or file that is the whole selection, if one is. */
export function selectedFile({ selection }: EditorState): Node | undefined {
  const node = selection.$from.nodeAfter;
  return node && selection.to === selection.from + 1 && isFile(node) ? node : undefined;
}

export function storedFileOf({ attrs }: Node): { src: string; name: string } | undefined {
  const { src = '', name, alt } = attrs as Partial<Record<string, string>>;
  const stored = parseAttachment(src);
  return (
    stored && {
      src,
      name: name ?? `${alt?.slice(0, 200) || messages.attachments.picture}.${stored.extension}`,
    }
  );
}

export function readableFile(view: EditorView): ReturnType<typeof storedFileOf> {
  const file = selectedFile(view.state);
  const stored = file && storedFileOf(file);
  return stored && hasReadableText(stored.src) ? stored : undefined;
}
