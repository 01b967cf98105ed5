import { posix } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { Fragment, type Mark, type Node } from 'prosemirror-model';
import { chipOf, linkedTitle } from '../../../shared/document/nodes/chip';
import { markTypes, nodeTypes, schema } from '../../../shared/document/schema';
import { extensionOf, parseAttachment, type StoredFile } from '../../../shared/files/attachments';
import { splitFileName } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';
import { schemeOf } from '../../../shared/web/openable';
import { fileNode, nameForType } from '../formats/file-nodes';
import { withBlocks } from '../formats/note-shape';

/** What a note's references can lead to. */
export interface Surroundings {
  find(reference: string): string | undefined;
  findByAlias(alias: string): Promise<string | undefined>;
  isNote(path: string): boolean;
  /** A chip's target for the note in a file. */
  targetFor(path: string): Promise<string>;
  /** Undefined if the file could not be stored. A warning then says why. */
  store(file: string | Buffer, name: string): Promise<StoredFile | undefined>;
  warn(warning: string): void;
}

const isLocal = (address: string) =>
  !/^(?:#|\/\/|$)/.test(address) && (schemeOf(address) ?? 'file') === 'file';
const isData = (address: string) => schemeOf(address) === 'data';
const linkOf = (node: Node | undefined) => markTypes.link.isInSet(node?.marks ?? []);
const unlinked = (node: Node) => markTypes.link.removeFromSet(node.marks);

const percentDecoded = (text: string) =>
  Buffer.concat(
    text.split(/%([\da-f]{2})/i).map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')),
  );

/** The file at an address, which may be percent-encoded or not, and may end in a fragment. */
export function fileAt(address: string, around: Pick<Surroundings, 'find'>): string | undefined {
  if (!isLocal(address)) return undefined;
  const path = percentDecoded(address.replace(/[?#].*/s, '')).toString();
  // Keep's Takeout names a picture `.jpeg` in its note and `.jpg` on the disk.
  for (const form of new Set([path, address, path.replace(/\.jpeg$/, '.jpg')])) {
    const found = around.find(form);
    if (found) return found;
  }
  return undefined;
}

function picturesInHtml({ text, marks }: Node): Record<string, string>[] {
  if (!text || !markTypes.verbatim.isInSet(marks) || !/<img\s/i.test(text)) return [];
  return DomUtils.getElementsByTagName('img', parseDocument(text)).map(({ attribs }) => attribs);
}

function refersOutward(node: Node): boolean {
  if (!node.isInline) return node.children.some(refersOutward);
  const addresses = [node.attrs.src, linkOf(node)?.attrs.href] as (string | undefined)[];
  return (
    addresses.some((address) => address && (isLocal(address) || isData(address))) ||
    chipOf(node)?.kind === 'note' ||
    picturesInHtml(node).length > 0
  );
}

/** Turns one note's references to other files into links to notes, pictures and attachments. */
class Resolver {
  /** Pictures within HTML that stays text. */
  readonly extraPictures: Node[] = [];
  readonly fileNames = new Map<string, string>();

  constructor(private readonly around: Surroundings) {}

  async block(node: Node): Promise<Node> {
    if (!refersOutward(node)) return node;
    const content: Node[] = [];
    let run: Node[] = [];
    for (const [index, child] of node.children.entries()) {
      const link = linkOf(child);
      const resolved = await (child.isInline ? this.inline(child) : this.block(child));
      (link ? run : content).push(resolved);
      if (!link || link.isInSet(node.maybeChild(index + 1)?.marks ?? [])) continue;
      content.push(...(await this.link(link, run)));
      run = [];
    }
    return node.copy(Fragment.fromArray(content));
  }

  private async inline(node: Node): Promise<Node> {
    const chip = chipOf(node);
    const { src, alt, name, title } = node.attrs as Partial<Record<string, string>>;
    if (chip?.kind === 'note')
      return (await this.wikiLink(linkedTitle(chip), chip.label))?.mark(node.marks) ?? node;
    const file = src === undefined ? undefined : await this.file(src, { alt, name });
    if (file) return file.type.create({ ...file.attrs, title }, null, node.marks);
    // An attachment must be stored, so one that is not goes back to being a link.
    if (src && name && !parseAttachment(src))
      return schema.text(name, schema.mark('link', { href: src }).addToSet(node.marks));
    for (const picture of picturesInHtml(node)) {
      const found = await this.file(picture.src ?? '', { alt: picture.alt ?? '' });
      if (found && /^\s*<img\s[^<>]*>\s*$/i.test(node.textContent))
        return found.mark(markTypes.verbatim.removeFromSet(node.marks));
      if (found) this.extraPictures.push(nodeTypes.paragraph.create(null, found));
    }
    return node;
  }

  /** Makes a picture if `alt` is given, and otherwise an attachment. */
  private async file(
    address: string,
    { alt, name }: { alt?: string; name?: string },
  ): Promise<Node | undefined> {
    const data = /^data:([^;,]*)([^,]*),(.*)$/is.exec(address);
    if (data) {
      const [, type = '', options = '', body = ''] = data;
      const bytes = /;base64$/i.test(options)
        ? Buffer.from(
            body.replace(/%[\da-f]{2}/gi, (code) => percentDecoded(code).toString()),
            'base64',
          )
        : percentDecoded(body);
      const named = name && extensionOf(name) ? name : nameForType(type, name);
      const stored = await this.around.store(bytes, named);
      return stored && fileNode(stored, named, alt);
    }
    const path = fileAt(address, this.around);
    if (path) return this.stored(path, alt, name);
    if (isLocal(address)) this.around.warn(messages.transfer.fileNotFound(clip(address, 200)));
    return undefined;
  }

  private async stored(path: string, alt?: string, name?: string): Promise<Node | undefined> {
    const own = posix.basename(path).normalize();
    const stored = await this.around.store(path, own);
    const node = stored && fileNode(stored, name ?? own, alt);
    if (stored) this.fileNames.set(parseAttachment(stored.src)?.hash ?? '', own);
    // Only a picture has a place for a caption.
    return node?.type === nodeTypes.attachment && alt && alt !== splitFileName(own)[0] && alt !== own
      ? node.type.create({ ...node.attrs, name: `${alt} – ${own}` })
      : node;
  }

  private async wikiLink(title: string | undefined, label: string): Promise<Node | undefined> {
    if (title === undefined) return undefined;
    const withoutSection = title.replace(/[#^].*/s, '').trim();
    for (const name of new Set([title, withoutSection].filter(Boolean))) {
      const path = ['.md', '.markdown', '.txt', '']
        .map((ending) => this.around.find(name + ending))
        .find(Boolean);
      if (path && !this.around.isNote(path)) return this.stored(path, label === title ? undefined : label);
      const note = path ?? (await this.around.findByAlias(name));
      if (note)
        return nodeTypes.chip.create({ kind: 'note', label, target: await this.around.targetFor(note) });
    }
    return undefined;
  }

  private async link({ attrs }: Mark, nodes: Node[]): Promise<Node[]> {
    const href = attrs.href as string;
    const words = nodes.filter((node) => !('src' in node.attrs));
    const label = words
      .map((node) => node.textContent)
      .join('')
      .replaceAll('\n', ' ');
    const bare = (kept: Node[]) => kept.map((node) => node.mark(unlinked(node)));
    const pictures = bare(nodes.filter((node) => 'src' in node.attrs));
    const marks = words[0] ? unlinked(words[0]) : [];
    // A wiki leaves the extension out.
    const path = fileAt(href, this.around) ?? fileAt(href.replace(/^[^?#]+/, '$&.md'), this.around);
    if (path && this.around.isNote(path)) {
      const target = await this.around.targetFor(path);
      const shown = label.trim() ? label : splitFileName(posix.basename(path))[0];
      return [...pictures, nodeTypes.chip.create({ kind: 'note', label: shown, target }, null, marks)];
    }
    if (!path && !isData(href)) {
      if (isLocal(href) && extensionOf(href.replace(/[?#].*/s, '')))
        this.around.warn(messages.transfer.linkNotFound(clip(href, 200)));
      return nodes;
    }
    const isNamed = extensionOf(label) !== '' && (!path || extensionOf(label) === extensionOf(path));
    const file = await this.file(href, { name: isNamed ? label : undefined });
    if (!file) return nodes;
    // Notion wraps each picture in a link to itself.
    if (!label.trim() && pictures.some((picture) => picture.attrs.src === file.attrs.src)) return pictures;
    return isNamed ? [...pictures, file.mark(marks)] : [...bare(nodes), schema.text(' '), file];
  }
}

export async function resolveReferences(doc: Node, around: Surroundings) {
  const resolver = new Resolver(around);
  return {
    doc: withBlocks(await resolver.block(doc), resolver.extraPictures),
    fileNames: resolver.fileNames,
  };
}
