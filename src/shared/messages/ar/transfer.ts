import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { isolate } from './isolate';
import { files, notes, plural } from './plural';

export const transfer: Translation['transfer'] = {
  notFound: 'لا يوجد ملف أو مجلد بهذا الاسم.',
  notPermitted: 'ليس لدى Gloss إذن بقراءته.',
  unreadable: (reason) => `تعذّرت قراءته (${isolate(reason)}).`,
  notMarkdown: 'ليس بتنسيق يستورده Gloss، ولا تستخدمه أي ملاحظة مستوردة.',
  notAFile: 'ليس ملفًا عاديًا.',
  symbolicLink: 'هذا رابط رمزي قد يؤدي إلى خارج المجلد.',
  binary: 'يحتوي على بيانات ثنائية، لا على نص.',
  tooLarge: (megabytes) => `يتجاوز حجمه ${formatNumber(megabytes)} ميغابايت.`,
  alreadyImported: 'سبق استيراده ولم يتغير.',
  damagedArchive: (reason) => `الملف تالف أو ليس أرشيف ZIP (${isolate(reason)}).`,
  wrongChecksum: 'الملف تالف: محتواه لا يطابق المجموع الاختباري في الأرشيف.',
  encryptedEntry: 'الملف محمي بكلمة مرور. فك ضغط الأرشيف، ثم استورد المجلد.',
  outsideArchive: 'مساره يؤدي إلى خارج الأرشيف.',
  repeatedEntry: 'في الأرشيف ملف آخر بالمسار نفسه، وقد قُرئ بدلًا منه.',
  tooManyFiles: (most) => `يحتوي الأرشيف على أكثر من ${files(most)}. فك ضغطه، ثم استورد المجلد.`,
  unpacksTooLarge: (gigabytes) =>
    `يتجاوز حجم الأرشيف بعد فك ضغطه ${formatNumber(gigabytes)} غيغابايت. فك ضغطه، ثم استورد المجلد.`,
  unpacksTooFar: (ratio) =>
    `تتجاوز نسبة ضغط الأرشيف ${formatNumber(ratio)} إلى واحد، وهذا لا يحدث في أي أرشيف ملاحظات.`,
  nestedTooDeep: 'هذا أرشيف داخل أرشيف داخل أرشيف. فك ضغط الأرشيف الخارجي أولًا.',
  notEnex: 'ليس ملفًا مصدّرًا من Evernote.',
  enexCutShort:
    'ينتهي الملف قبل اكتماله. لم تُقرأ إلا الملاحظات السابقة لذلك الموضع، فصدّره من Evernote مجددًا.',
  badKeepNote: (reason) => `ليس ملاحظة كاملة من Google Keep (${isolate(reason)}).`,
  encryptedNote: 'الملاحظة مشفّرة. أزِل قفلها في Bear، ثم أنشئ النسخة الاحتياطية مجددًا.',
  about: (path, warning) => `${isolate(path)}: ${warning}`,
  noteInFile: (path, position, title) =>
    `${isolate(path)}، الملاحظة رقم ${formatNumber(position)} («${isolate(title)}»)`,
  guessedEncoding: (encoding) =>
    `ترميزه ليس UTF-8، وقد قُرئ بترميز ${isolate(encoding)}. تحقق من سلامة أحرفه.`,
  unknownCharacters: 'تعذّرت قراءة بعض أحرفه، وتظهر بالشكل «\ufffd».',
  changedSinceImport: 'تغيّر منذ استيراده، لذا أُضيف كملاحظة أخرى.',
  badFrontMatter: (reason) => `بياناته التمهيدية ليست بتنسيق YAML صالح (${isolate(reason)})، لذا أُبقيت نصًا.`,
  badDate: (date) => `التاريخ «${isolate(date)}» ليس تاريخًا صالحًا يبدأ بالسنة، لذا لم يُستخدم.`,
  badBundleInfo: (reason) =>
    `تتعذّر قراءة ملفه ${isolate('info.json')} (${isolate(reason)})، لذا لم تُستخدم التواريخ الواردة فيه.`,
  fileNotFound: (address) => `الملف «${isolate(address)}» ليس ضمن الملفات المختارة. تحتفظ الملاحظة بمساره.`,
  linkNotFound: (address) => `فيه رابط إلى «${isolate(address)}»، وهو ليس ضمن الملفات المختارة.`,
  fileNotCopied: (name, reason) => `لم يُنسخ الملف «${isolate(name)}». ${isolate(reason)}`,
  emptyAttachment: (name) => `المرفق «${isolate(name)}» فارغ، لذا تم تخطيه.`,
  resourceMissing: 'تعرض الملاحظة مرفقًا غير موجود في الملف المصدّر.',
  encryptedPart: 'جزء من الملاحظة مشفّر، وقد أُبقي كما هو. فك تشفيره في Evernote لاستيراد نصه.',
  hiddenText: (opening) => `تم تخطي نص لا تعرضه الصفحة كنص: «${isolate(opening)}».`,
  archivedTag: 'مؤرشف',
  unnamedFile: 'ملف',
  nothingToUndo: 'لا يوجد استيراد للتراجع عنه.',
  undone: (count) =>
    plural(count, {
      zero: 'لم تتم إزالة أي ملاحظة مستوردة.',
      one: 'تمت إزالة ملاحظة مستوردة واحدة.',
      two: 'تمت إزالة ملاحظتين مستوردتين.',
      few: 'تمت إزالة # ملاحظات مستوردة.',
      many: 'تمت إزالة # ملاحظةً مستوردة.',
      other: 'تمت إزالة # ملاحظة مستوردة.',
    }),
  keptEdited: (count) => `تم الإبقاء على ${notes(count)} بسبب تعديلات أُجريت بعد الاستيراد.`,
  exportButton: 'تصدير',
  exportName: 'تصدير Gloss',
  exporting: 'جارٍ التصدير…',
  exported: (count) => (count === 0 ? 'لم يتم تصدير أي ملاحظات.' : `تم تصدير ${notes(count)}.`),
  exportFailed: (path, reason) => `تعذّر التصدير إلى ${isolate(path)}: ${isolate(reason)}`,
  exportedTo: (path) => `مكان الحفظ: ${isolate(path)}.`,
  exportedAsText: (name) => `لا يحتوي ${isolate(name)} إلا على كلمات ملاحظة تتعذّر قراءتها.`,
  mirrorMissing: (path) => `مجلد النسخ المتطابق ${isolate(path)} غير موجود. صِل قرصه أو اختر مجلدًا آخر.`,
  mirrorInNotebook: 'لا يمكن أن يقع مجلد النسخ المتطابق داخل مجلد دفتر الملاحظات.',
  mirrorBusy: 'تعمل نسخة أخرى من Gloss على تحديث مجلد النسخ المتطابق.',
  mirrorFailed: (path, reason) => `تعذّر تحديث مجلد النسخ المتطابق ${isolate(path)} (${isolate(reason)}).`,
  readingFailed: (reason) => `تتعذّر حاليًا قراءة النص في الصور وملفات PDF (${isolate(reason)}).`,
  notALanguage: (name) =>
    `الملف «${isolate(name)}» ليس ملف لغة لبرنامج ${isolate('Tesseract 4')} أو أحدث. اختر ملفًا مثل ${isolate('ara.traineddata')}.`,
  languageBuiltIn: 'الإنجليزية مضمّنة، ولا يمكن استبدالها أو إزالتها.',
};
