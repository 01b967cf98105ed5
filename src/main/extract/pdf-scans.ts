import { AnnotationMode, ImageKind, OPS, Util, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';

// A scanned page is a picture, which is taken out as it is. Drawing the page would need a native canvas.

/** Anything smaller is a logo or a rule. */
const LEAST_PIXELS = 40_000;

interface DecodedPicture {
  width: number;
  height: number;
  /** A stencil mask states no kind, and has one bit for each pixel. */
  kind?: number;
  data: Uint8Array;
}

export interface Scan {
  /** In the Netpbm format. */
  picture: Buffer;
  orientation: number;
}

function asNetpbm({ width, height, kind = ImageKind.GRAYSCALE_1BPP, data }: DecodedPicture): Buffer {
  if (kind === ImageKind.GRAYSCALE_1BPP)
    return Buffer.concat([Buffer.from(`P4 ${width} ${height}\n`), data.map((byte) => ~byte & 0xff)]);
  const step = kind === ImageKind.RGBA_32BPP ? 4 : 3;
  const grey = Buffer.alloc(width * height);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++, at += step) {
    const light = ((data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) / 4;
    const opacity = step === 4 ? (data[at + 3] ?? 0) / 255 : 1;
    grey[pixel] = 255 - (255 - light) * opacity;
  }
  return Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), grey]);
}

/** The EXIF orientation of a picture that a matrix puts on a screen, whose second axis runs down. */
function orientationOf([a = 0, b = 0, c = 0, d = 0]: number[]): number {
  if (Math.abs(a) >= Math.abs(b)) return a > 0 ? (d < 0 ? 1 : 4) : d < 0 ? 2 : 3;
  return b > 0 ? (c < 0 ? 5 : 6) : c < 0 ? 8 : 7;
}

function decoded(page: PDFPageProxy, operand: unknown): Promise<DecodedPicture | null> {
  const id = typeof operand === 'string' ? operand : (operand as { data: unknown }).data;
  if (typeof id !== 'string') return Promise.resolve(operand as DecodedPicture);
  return new Promise((resolve) => void (id.startsWith('g_') ? page.commonObjs : page.objs).get(id, resolve));
}

const painting = new Set([OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject]);

export async function* scansOn(page: PDFPageProxy): AsyncGenerator<Scan> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const saved: number[][] = [];
  let matrix = page.getViewport({ scale: 1 }).transform;
  const transform = (by: unknown) => (matrix = by ? (Util.transform(matrix, by) as number[]) : matrix);
  for (const [index, operator] of fnArray.entries()) {
    const operands = argsArray[index] as unknown[];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(matrix);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) matrix = saved.pop() ?? matrix;
    if (operator === OPS.transform) transform(operands);
    if (operator === OPS.paintFormXObjectBegin) transform(operands[0]);
    const picture = painting.has(operator) ? await decoded(page, operands[0]) : null;
    if (picture && picture.width * picture.height >= LEAST_PIXELS)
      yield { picture: asNetpbm(picture), orientation: orientationOf(matrix) };
  }
}
