import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

/** `receipt.png` reads “Receipt for marmalade”, `sideways.jpg` is that turned left, and `locked.pdf` has a password. */
export const sample = (name) => readFileSync(join(import.meta.dirname, 'samples', name));

export function zipOf(files, options) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

export const enexOf = (...notes) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE en-export SYSTEM "export.dtd">\n<en-export>${notes.join('\n')}</en-export>`;

export const enexNote = (title, body, more = '') =>
  `<note><title>${title}</title><content><![CDATA[<?xml version="1.0"?><en-note>${body}</en-note>]]></content>${more}</note>`;

export const enexResource = (bytes, mime, name) =>
  `<resource><data encoding="base64">\n${Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\n')}\n</data><mime>${mime}</mime>` +
  `<resource-attributes>${name ? `<file-name>${name}</file-name>` : ''}</resource-attributes></resource>`;

/** A page is a line of text, or `{ jpeg, width, height, rotate }` for a scan. */
export function pdfOf(pages) {
  const objects = ['<</Type/Catalog/Pages 2 0 R>>', '', '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>'];
  const add = (object) => `${objects.push(object)} 0 R`;
  const stream = (data, entries = '') =>
    add(`<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`);
  const kids = pages.map((page) => {
    const { jpeg, width = 600, height = 800, rotate = 0 } = page;
    const format = `/Subtype/Image/Width ${width}/Height ${height}/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode`;
    const resources = jpeg
      ? `/XObject<</I ${stream(jpeg.toString('latin1'), format)}>>`
      : '/Font<</F 3 0 R>>';
    const content = stream(
      jpeg ? `q ${width} 0 0 ${height} 0 0 cm /I Do Q` : `BT /F 12 Tf 50 700 Td (${page}) Tj ET`,
    );
    return add(
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${width} ${height}]/Rotate ${rotate}/Resources<<${resources}>>/Contents ${content}>>`,
    );
  });
  objects[1] = `<</Type/Pages/Count ${kids.length}/Kids[${kids.join(' ')}]>>`;
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(
    `${file}${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`,
    'latin1',
  );
}

/** Every file under a folder, as text, by its path with forward slashes. */
export function filesUnder(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}
