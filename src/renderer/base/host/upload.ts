import { UPLOAD_CHUNK_BYTES } from '../../../shared/api/files';
import { call } from './host';

export function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(new Error(reader.error?.message, { cause: reader.error }));
    reader.readAsDataURL(blob);
  });
}

/** Hands files to the host, a piece at a time. Gives the id by which another call can use them. */
export async function upload(files: File[]): Promise<string> {
  const uploadId = crypto.randomUUID();
  for (const file of files) {
    for (let start = 0; start === 0 || start < file.size; start += UPLOAD_CHUNK_BYTES) {
      const data = await base64Of(file.slice(start, start + UPLOAD_CHUNK_BYTES));
      await call('upload.append', { uploadId, name: file.name, data });
    }
  }
  return uploadId;
}
