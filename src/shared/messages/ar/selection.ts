import type { Translation } from '../en';
import { isolate } from './isolate';

const personalKinds = {
  email: 'عنوان بريد إلكتروني',
  phone: 'رقم هاتف',
  ssn: 'رقم ضمان اجتماعي',
  card: 'رقم بطاقة',
  iban: 'رقم حساب مصرفي',
  key: 'كلمة مرور أو مفتاح',
};

export const selection: Translation['selection'] = {
  bar: 'إجراءات التحديد',
  formatting: 'التنسيق',
  cutNotice: 'يستخدم الاستعلام أول 250 حرفًا',
  insert: 'إدراج',
  link: 'ربط',
  cutBadge: 'أول 250',
  untitledEvent: 'حدث',
  tooLongForEmail: 'النص أطول من أن يُمرَّر إلى تطبيق البريد، لذا تم نسخه. الصقه في الرسالة.',
};

export const chips: Translation['chips'] = {
  suggestions: 'الاقتراحات',
  newTag: 'وسم جديد',
  byTitle: 'تفتح الملاحظة التي تحمل هذا العنوان',
  newNote: 'ملاحظة جديدة',
  days: { today: 'اليوم', tomorrow: 'غدًا', yesterday: 'أمس', nextWeek: 'الأسبوع القادم' },
};

export const privacy: Translation['privacy'] = {
  title: (destination) => `هل تريد إرسال هذا إلى ${isolate(destination)}؟`,
  detail: (kind) => `يبدو أنه يحتوي على ${personalKinds[kind]}. لم يُرسل شيء بعد.`,
  confirm: 'إرسال',
  spellingTitle: 'هل تريد تنزيل قاموس إملائي؟',
  spellingDetail:
    'لوضع خط تحت الأخطاء، قد يحتاج Gloss إلى جلب قاموس للغتك من خوادم Google مرة واحدة. لن يُرسل نصك. وتعمل الاقتراحات الإنجليزية عند النقر بزر الماوس الأيمن من دونه.',
  spellingConfirm: 'تشغيل',
};
