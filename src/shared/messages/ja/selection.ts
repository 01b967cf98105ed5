import type { Translation } from '../en';

const personalKinds = {
  email: 'メールアドレス',
  phone: '電話番号',
  ssn: '社会保障番号',
  card: 'カード番号',
  iban: '銀行口座番号',
  key: 'パスワードまたはキー',
};

export const selection: Translation['selection'] = {
  bar: '選択範囲のアクション',
  formatting: '書式',
  cutNotice: '調べる対象は先頭の250文字です',
  insert: '挿入',
  link: 'リンク',
  cutBadge: '先頭250字',
  untitledEvent: '予定',
  tooLongForEmail: '長すぎてメールアプリに渡せないため、コピーしました。メッセージに貼り付けてください。',
};

export const chips: Translation['chips'] = {
  suggestions: '候補',
  newTag: '新規タグ',
  byTitle: 'このタイトルのノートを開きます',
  newNote: '新規ノート',
  days: { today: '今日', tomorrow: '明日', yesterday: '昨日', nextWeek: '来週' },
};

export const privacy: Translation['privacy'] = {
  title: (destination) => `${destination}に送信しますか？`,
  detail: (kind) => `${personalKinds[kind]}が含まれているようです。まだ何も送信されていません。`,
  confirm: '送信',
  spellingTitle: 'スペルチェック用の辞書をダウンロードしますか？',
  spellingDetail:
    '誤りに下線を引くため、お使いの言語の辞書をGoogleのサーバーから一度だけ取得することがあります。テキストは送信されません。右クリックで表示される英語の修正候補は、この辞書がなくても使えます。',
  spellingConfirm: 'オンにする',
};
