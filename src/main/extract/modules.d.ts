declare module 'tesseract.js-core/tesseract-core-simd-lstm.js' {
  export interface TessBaseApi {
    /** Zero on success. */
    Init(dataPath: null, languages: string, engineMode: number): number;
    SetVariable(name: string, value: string): boolean;
    /** Reads the file `/input`, turned as an EXIF orientation says. One on failure. */
    SetImageFile(orientation: number, radians: number): number;
    Recognize(monitor: null): number;
    GetTSVText(page: number): string;
    Clear(): void;
  }
  export interface TesseractCore {
    TessBaseAPI: new () => TessBaseApi;
    FS: { writeFile(path: string, data: Uint8Array): void; unlink(path: string): void };
  }
  export default function load(options: {
    wasmBinary: Uint8Array;
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<TesseractCore>;
}

declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs';
