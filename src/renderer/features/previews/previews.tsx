import { CircleAlert, Globe, type IconNode } from 'lucide';
import { Fragment } from 'prosemirror-model';
import { useCallback } from 'react';
import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';
import { destinationOf } from '../../../shared/web/template';
import { Icon } from '../../base/controls/Icon';
import { useLoaded } from '../../base/controls/use-loaded';
import type { Preview } from '../../base/menus/open-menu';
import { sessionFor } from '../../notes/saving/saving';
import { drawing } from '../content/static-note';

const POSITIONS_SHOWN = 1_200;

export function PreviewCard({ icon, title, detail }: { icon: IconNode; title: string; detail: string }) {
  return (
    <div className="preview-card" aria-hidden>
      <Icon shape={icon} />
      <div>
        <strong className="two-lines">{title}</strong>
        <span className="two-lines">{detail}</span>
      </div>
    </div>
  );
}

/** The opening of a note, as the editor would draw it. */
export function NotePreview({ noteId }: { noteId: string }) {
  const { value: doc, error } = useLoaded(
    useCallback(async () => (await sessionFor(noteId)).state.doc, [noteId]),
  );
  if (error) return <PreviewCard icon={CircleAlert} title={messages.editor.openFailed} detail={error} />;
  const opening = doc?.content.cut(0, Math.min(doc.content.size, POSITIONS_SHOWN)) ?? Fragment.empty;
  return <div className="note" aria-hidden inert ref={drawing(opening)} />;
}

/** Where a link leads. Nothing is fetched, since that would tell the site. */
export function linkPreview(url: string): Preview {
  const name = clip(destinationOf(url), 100);
  const content = <PreviewCard icon={Globe} title={name} detail={clip(url, 200)} />;
  return { name, content, command: { id: 'link.open', argument: url } };
}
