// Few sessions print, so none of it is part of start-up.

export const printNotes = async (noteIds: string[]) => (await import('./print')).printNotes(noteIds);

export const exportPdf = async (noteIds: string[], name: string) =>
  (await import('./export-pdf')).exportPdf(noteIds, name);
