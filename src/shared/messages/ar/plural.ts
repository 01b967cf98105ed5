import { pluralsFor } from '../../locale/plural';

export const plural = pluralsFor('ar');

/** In the nominative, to stand alone. */
export const noteCount = (count: number) =>
  plural(count, {
    zero: 'لا ملاحظات',
    one: 'ملاحظة واحدة',
    two: 'ملاحظتان',
    few: '# ملاحظات',
    many: '# ملاحظةً',
    other: '# ملاحظة',
  });

// These are in the genitive, to follow a preposition or a verbal noun.

export const notes = (count: number) =>
  plural(count, {
    zero: '# ملاحظة',
    one: 'ملاحظة واحدة',
    two: 'ملاحظتين',
    few: '# ملاحظات',
    many: '# ملاحظةً',
    other: '# ملاحظة',
  });

export const files = (count: number) =>
  plural(count, {
    zero: '# ملف',
    one: 'ملف واحد',
    two: 'ملفين',
    few: '# ملفات',
    many: '# ملفًا',
    other: '# ملف',
  });

export const characters = (count: number) =>
  plural(count, {
    zero: '# حرف',
    one: 'حرف واحد',
    two: 'حرفين',
    few: '# أحرف',
    many: '# حرفًا',
    other: '# حرف',
  });
