import { createHash } from 'node:crypto';
import { GlossError, hasCode } from '../../../shared/errors';
import type { StoredFile } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import type { XmlEvent } from './xml-events';

/** In characters. A clipping may hold its pictures inline. */
const LONGEST_FIELD = 30_000_000;

export type Fields = Partial<Record<string, string>>;

export interface EnexResource {
  fields: Fields;
  /** The hash by which the note's content refers to this file. */
  md5: string;
  /** Not set for a file that is empty or too large. */
  stored?: StoredFile;
  isTooLarge?: boolean;
}

export interface EnexNote {
  fields: Fields;
  attributes: Fields;
  tags: string[];
  tasks: Fields[];
  resources: EnexResource[];
  isTooLong: boolean;
}

export type Store = (content: AsyncIterable<Buffer>) => Promise<StoredFile>;

/** Reads an Evernote export a note at a time. An attachment goes to the store as it is read, and is never held whole. */
export class EnexReader {
  private isTooLong = false;

  constructor(
    private readonly events: AsyncGenerator<XmlEvent, undefined>,
    private readonly store: Store,
  ) {}

  async *notes(): AsyncGenerator<EnexNote> {
    let isExport = false;
    for await (const event of this.events) {
      if (event.type === 'text') continue;
      if (event.name === 'note' && event.type === 'open') yield await this.note();
      else if (event.name === 'en-export' && event.type === 'close') return;
      isExport ||= event.name === 'en-export';
    }
    throw new GlossError('unreadable', isExport ? messages.transfer.enexCutShort : messages.transfer.notEnex);
  }

  private async next(): Promise<XmlEvent> {
    const { value } = await this.events.next();
    if (!value) throw new GlossError('unreadable', messages.transfer.enexCutShort);
    return value;
  }

  /** The names of the current element's children. Each must be read to its end before the next. */
  private async *children(): AsyncGenerator<string> {
    for (let event; (event = await this.next()).type !== 'close';)
      if (event.type === 'open') yield event.name;
  }

  private async text(): Promise<string> {
    let text = '';
    for (let event; (event = await this.next()).type !== 'close';) {
      const more = event.type === 'text' ? event.text : ` ${await this.text()} `;
      if (text.length + more.length > LONGEST_FIELD) this.isTooLong = true;
      else text += more;
    }
    return text.trim();
  }

  private async skip(): Promise<void> {
    for (let event; (event = await this.next()).type !== 'close';)
      if (event.type === 'open') await this.skip();
  }

  private async fields(): Promise<Fields> {
    const fields = new Map<string, string>();
    for await (const name of this.children()) fields.set(name, await this.text());
    return Object.fromEntries(fields);
  }

  private async note(): Promise<EnexNote> {
    const note: EnexNote = {
      fields: {},
      attributes: {},
      tags: [],
      tasks: [],
      resources: [],
      isTooLong: false,
    };
    this.isTooLong = false;
    for await (const name of this.children()) {
      if (name === 'tag') note.tags.push(await this.text());
      else if (name === 'task') note.tasks.push(await this.fields());
      else if (name === 'resource') note.resources.push(await this.resource());
      else if (name === 'note-attributes') note.attributes = await this.fields();
      else note.fields[name] = await this.text();
    }
    return { ...note, isTooLong: this.isTooLong };
  }

  private async resource(): Promise<EnexResource> {
    const fields: Fields = {};
    let data: Omit<EnexResource, 'fields'> = { md5: '' };
    for await (const name of this.children()) {
      if (name === 'data') data = await this.data();
      else if (name === 'resource-attributes') Object.assign(fields, await this.fields());
      else if (name === 'mime') fields.mime = await this.text();
      // Such as `alternate-data`, a second form of the file, whose size must not count against the note.
      else await this.skip();
    }
    return { ...data, fields };
  }

  /** Four characters of Base64 make three bytes, so what is left of a piece waits for the next. */
  private async *bytes(): AsyncGenerator<Buffer, undefined> {
    let waiting = '';
    for (let event; (event = await this.next()).type !== 'close';) {
      waiting += (event.type === 'text' ? event.text : await this.text()).replace(/[^\w+/-]+/g, '');
      if (waiting.length < 2 ** 16) continue;
      const whole = waiting.length - (waiting.length % 4);
      yield Buffer.from(waiting.slice(0, whole), 'base64');
      waiting = waiting.slice(whole);
    }
    if (waiting.length > 1) yield Buffer.from(waiting, 'base64');
  }

  private async data(): Promise<Omit<EnexResource, 'fields'>> {
    const [bytes, md5] = [this.bytes(), createHash('md5')];
    const { value: first } = await bytes.next();
    // Not `for await`, which would end the reading of the element if the store gave up on it.
    async function* hashed() {
      for (let chunk = first; chunk; chunk = (await bytes.next()).value) {
        md5.update(chunk);
        yield chunk;
      }
    }
    try {
      return { stored: first && (await this.store(hashed())), md5: md5.digest('hex') };
    } catch (error) {
      if (!hasCode(error, 'too-large')) throw error;
      for await (const chunk of bytes) md5.update(chunk);
      return { md5: md5.digest('hex'), isTooLarge: true };
    }
  }
}
