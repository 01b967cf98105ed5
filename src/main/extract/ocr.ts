import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import loadCore, {
  type TessBaseApi,
  type TesseractCore,
} from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import { bundledFile } from '../platform/paths';

// Tesseract.js's engine, called directly. Its wrapper would add a thread within this one, five more builds of the
// engine, and code that downloads.

const NEURAL_ENGINE = 1;
const FIND_LAYOUT = '3';
const WORD_LEVEL = '5';
/** Of 100. Below this, a line is a photograph's texture more often than text. */
const LEAST_CONFIDENCE = 45;

const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー、。]`;
/** Tesseract parts the letters of these scripts, and a search would then find no word. */
const falseSpaces = new RegExp(`(?<=${unspaced}) (?=${unspaced})`, 'gu');

function textOf(table: string): string {
  const lines = new Map<string, { paragraph: string; words: string[]; confidence: number }>();
  for (const row of table.split('\n')) {
    const [level, , block = '', part = '', number = '', , , , , , confidence, word = ''] = row.split('\t');
    if (level !== WORD_LEVEL || !word.trim()) continue;
    const paragraph = `${block} ${part}`;
    const line = lines.get(`${paragraph} ${number}`) ?? { paragraph, words: [], confidence: 0 };
    lines.set(`${paragraph} ${number}`, line);
    line.words.push(word.trim());
    line.confidence += Number(confidence);
  }
  return [...lines.values()]
    .filter(
      ({ words, confidence }) =>
        confidence / words.length >= LEAST_CONFIDENCE && /[\p{L}\p{N}]/u.test(words.join('')),
    )
    .map(
      ({ words, paragraph }, index, kept) =>
        (kept[index - 1]?.paragraph === paragraph ? '' : '\n') + words.join(' '),
    )
    .join('\n')
    .replace(falseSpaces, '')
    .trim();
}

export class Ocr {
  private constructor(
    private readonly core: TesseractCore,
    private readonly api: TessBaseApi,
  ) {}

  /** `languages` gives each code's file. Nothing, if none of them is a language. */
  static async start(languages: Map<string, string>): Promise<Ocr | undefined> {
    // It remarks on every picture's resolution. Failures come back as results.
    const quiet = () => undefined;
    const core = await loadCore({
      wasmBinary: readFileSync(bundledFile('extract/tesseract.wasm')),
      print: quiet,
      printErr: quiet,
    });
    for (const [code, path] of languages) {
      const data = readFileSync(path);
      core.FS.writeFile(
        `/${code}.traineddata`,
        data.toString('hex', 0, 2) === '1f8b' ? gunzipSync(data) : data,
      );
    }
    const api = new core.TessBaseAPI();
    if (api.Init(null, [...languages.keys()].join('+'), NEURAL_ENGINE) !== 0) return undefined;
    for (const code of languages.keys()) core.FS.unlink(`/${code}.traineddata`);
    api.SetVariable('tessedit_pageseg_mode', FIND_LAYOUT);
    return new Ocr(core, api);
  }

  /** Nothing, for a picture that cannot be decoded. */
  recognise(picture: Uint8Array, orientation = 1): string | undefined {
    this.core.FS.writeFile('/input', picture);
    if (this.api.SetImageFile(orientation, 0) === 1) return undefined;
    this.api.Recognize(null);
    const text = textOf(this.api.GetTSVText(0));
    this.api.Clear();
    return text;
  }
}
