import { extensionOf } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import { importFilesInPlace } from '../../base/host/host';
import { sourcesIn, uploadAndImport } from './sources';

/** Nobody means to attach these. Any other file that is dropped on a note is attached to it. */
const alwaysImported = new Set(['md', 'markdown', 'mdown', 'enex', 'textpack', 'textbundle', 'bear2bk']);

const holdsFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') === true;
const isOverNote = ({ target }: DragEvent) =>
  (target as Element).closest('.note[contenteditable=true]') !== null;

function showTarget(isShown: boolean): void {
  if (isShown) document.body.dataset.drop = messages.importing.dropHere;
  else delete document.body.dataset.drop;
}

async function importDropped(files: File[], entries: (FileSystemEntry | null)[]): Promise<void> {
  if (await importFilesInPlace(files)) return;
  const sources = files.map(async (file, index) => {
    const entry = entries[index];
    return entry?.isDirectory ? sourcesIn(entry) : [{ path: file.name, file }];
  });
  await uploadAndImport((await Promise.all(sources)).flat());
}

export function importWhatIsDropped(): void {
  // A picture that is dragged within a note comes with a file too.
  let isFromWithin = false;
  window.addEventListener('dragstart', () => (isFromWithin = true));
  for (const type of ['dragend', 'pointermove']) window.addEventListener(type, () => (isFromWithin = false));
  window.addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? showTarget(false));
  window.addEventListener('dragover', (event) => {
    if (!holdsFiles(event) || isFromWithin) return;
    event.preventDefault();
    showTarget(!isOverNote(event));
  });
  const onDrop = (event: DragEvent) => {
    showTarget(false);
    if (!event.dataTransfer || !holdsFiles(event) || isFromWithin) return;
    const files = [...event.dataTransfer.files];
    const entries = [...event.dataTransfer.items]
      .filter(({ kind }) => kind === 'file')
      .map((item) => item.webkitGetAsEntry());
    const areNotes =
      entries.some((entry) => entry?.isDirectory) ||
      files.every(({ name }) => alwaysImported.has(extensionOf(name)));
    if (isOverNote(event) && !areNotes) return;
    event.preventDefault();
    event.stopPropagation();
    void importDropped(files, entries);
  };
  window.addEventListener('drop', onDrop, true);
}
