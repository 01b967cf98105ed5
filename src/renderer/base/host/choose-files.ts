export function chooseFiles(options: { accept?: string; webkitdirectory?: true } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, ...options });
  input.click();
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel'])
      input.addEventListener(type, () => resolve([...(input.files ?? [])]));
  });
}
