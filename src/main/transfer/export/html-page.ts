import { readFileSync, statSync } from 'node:fs';
import type { DOMOutputSpec, Node } from 'prosemirror-model';
import type { Database } from '../../../core/notebook/database';
import type { NoteRow } from '../../../core/notebook/note-rows';
import { nodeDefinitions, type NodeName } from '../../../shared/document/nodes';
import type { HtmlPage } from '../../../shared/document/nodes/definition';
import { imageTypes, parseAttachment } from '../../../shared/files/attachments';
import { attachmentPath } from '../../platform/attachment-files';
import styles from './html-page.css?raw';
import { ATTACHMENTS, linkedNote, type Places } from './portable';

/** Files past this much in one page go beside it, so that the page can still be opened, and imported. */
const MAX_EMBEDDED_MEGABYTES = 50;

const POLICY = "default-src 'none'; img-src data: 'self' file:; style-src 'unsafe-inline'";

type Attributes = Record<string, string | number | null | undefined>;

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function element(tag: string, attributes: Attributes, inner = ''): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === null || value === undefined ? [] : ` ${name}="${escapeHtml(String(value))}"`,
  );
  return `<${tag}${pairs.join('')}>${/^(?:br|hr|img|meta)$/.test(tag) ? '' : `${inner}</${tag}>`}`;
}

/** What the schema would draw in a window, with `content` in its hole. */
function drawn(spec: DOMOutputSpec | 0 | undefined, content: string): string {
  if (typeof spec === 'string') return escapeHtml(spec);
  if (!Array.isArray(spec)) return content;
  const [tag, ...rest] = spec as [string, ...unknown[]];
  const attributes =
    typeof rest[0] === 'object' && !Array.isArray(rest[0]) ? (rest.shift() as Attributes) : {};
  return element(tag, attributes, rest.map((child) => drawn(child as DOMOutputSpec, content)).join(''));
}

class PageWriter implements HtmlPage {
  private room = MAX_EMBEDDED_MEGABYTES * 2 ** 20;

  constructor(
    private readonly db: Database,
    private readonly folder: string,
    private readonly places: Places,
  ) {}

  contentOf(parent: Node): string {
    return parent.children
      .map((node) =>
        node.marks.reduceRight(
          (html, mark) => drawn(mark.type.spec.toDOM?.(mark, true), html),
          this.bare(node),
        ),
      )
      .join(parent.inlineContent ? '' : '\n');
  }

  private bare(node: Node): string {
    if (node.isText) return escapeHtml(node.textContent);
    return drawn(nodeDefinitions[node.type.name as NodeName].html.write(node, this), this.contentOf(node));
  }

  addressOfNote(link: { label: string; target: string }): string | undefined {
    const linked = linkedNote(this.db, { kind: 'note', ...link });
    const name = linked && this.places.nameOfNote(linked.id);
    return name ? encodeURIComponent(name) : undefined;
  }

  addressOfFile(src: string, name: string, isPicture: boolean): string | undefined {
    const extension = parseAttachment(src)?.extension;
    if (extension === undefined) return undefined;
    const path = attachmentPath(this.folder, src);
    const size = path ? statSync(path).size : Infinity;
    if (!path || size > this.room)
      return `${ATTACHMENTS}/${encodeURIComponent(this.places.nameOfFile(src, name))}`;
    this.room -= size;
    const type =
      (isPicture && Object.hasOwn(imageTypes, extension) && imageTypes[extension]) ||
      'application/octet-stream';
    return `data:${type};base64,${readFileSync(path).toString('base64')}`;
  }
}

/** A page that needs no other file, fetches nothing and runs nothing. */
export function htmlFile(db: Database, folder: string, note: NoteRow, doc: Node, places: Places): string {
  const facts = {
    viewport: 'width=device-width, initial-scale=1',
    created: new Date(note.created_at).toISOString(),
    updated: new Date(note.edited_at).toISOString(),
    ...(note.pinned ? { pinned: 'true' } : {}),
  };
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    ...Object.entries(facts).map(([name, content]) => element('meta', { name, content })),
    element('title', {}, escapeHtml(note.title)),
    element('style', {}, styles.replace(/\n */g, ' ')),
  ];
  const body = new PageWriter(db, folder, places).contentOf(doc).replaceAll('\0', '\ufffd');
  return `<!doctype html>\n<html>\n<head>\n${head.join('\n')}\n</head>\n<body>\n${body}\n</body>\n</html>\n`;
}
