import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';

export const host: Translation['host'] = {
  unknownCall: (name) => `このGlossホストに「${name}」という呼び出しはありません。`,
  invalidCall: (name, field, reason) =>
    `呼び出し「${name}」の${field ? `「${field}」の値` : '引数'}が正しくありません。${reason}。`,
  untrustedSender: 'このページはGlossの一部ではないため、リクエストを拒否しました。',
  wrongOrigin: 'Gloss自身のアドレスからのリクエストではないため、拒否しました。',
  wrongToken:
    'このアドレスには正しいトークンがありません。「gloss serve」が表示したアドレス全体を開いてください。',
  noSuchPage: 'このアドレスにGlossのページはありません。',
  requestTooLarge: (megabytes) => `リクエストが${formatNumber(megabytes)} MBを超えています。`,
  requestNotJson: (reason) => `リクエストがJSONではありません: ${reason}`,
  portInUse: (port) =>
    `ポート${port}は使用中です。--portで別のポートを指定するか、--port 0で空いているポートを使用してください。`,
  workerStopped: (reason) => `バックグラウンド処理が予期せず停止しました（${reason}）。`,
  badFileName: (name) => `「${name}」はファイル名ではありません。`,
  noSuchUpload: 'ファイルを受信できませんでした。もう一度選択してください。',
  noCalendarApp: (path, reason) =>
    `予定をカレンダーアプリで開けませんでした（${reason}）。予定は${path}に保存されています。`,
  unreachable: 'ホストに接続できません。「gloss serve」が実行中か確認してください。',
};

export const notebook: Translation['notebook'] = {
  locked: (path) =>
    `${path}のノートブックは別のプログラムによってロックされています。そのプログラムを終了してから、もう一度お試しください。`,
  unwritable: (path, reason) =>
    `${path}のノートブックに書き込めません（${reason}）。フォルダーとそのアクセス権を確認するか、--dataで別のフォルダーを指定してください。`,
  diskFull: (path) => `${path}のあるディスクがいっぱいです。空き容量を増やしてから、もう一度お試しください。`,
  tooNew: (path, found, known) =>
    `${path}のノートブックは新しいバージョンのGlossで保存されています（形式${formatNumber(found)}、このバージョンは${formatNumber(known)}まで対応）。開くにはGlossをアップデートしてください。何も変更されていません。`,
  damaged: (path, reason) => `${path}のノートブックを読み込めません（${reason}）。何も変更されていません。`,
  missing: 'ファイルがないか、空です',
  unreadable: (title, reason) =>
    `ノート「${title}」を読み込めないため（${reason}）、そのままにしてあります。`,
  foreign: '別のプログラムのデータベースです',
  noSuchNote: 'そのノートはこのノートブックにはもうありません。',
  newerNote: '新しいバージョンのGlossで書かれています',
  newerSchema: (sent, known) =>
    `この内容は文書スキーマのバージョン${sent}用ですが、このGlossが扱えるのは${known}までです。`,
  unknownAttributes: (names) => `次の属性はGlossにないため、省かれました: ${names}`,
  invalidDocument: (reason) => `ノートが有効なドキュメントではありません: ${reason}`,
  invalidEdit: (reason) => `編集内容をノートに適用できません: ${reason}`,
  outOfStep: 'このウィンドウのノートは、ノートブック内のものとの違いが大きすぎて統合できません。',
  indexFailed: (title, reason) => `ノート「${title}」のインデックスを作成できませんでした: ${reason}`,
  watchFailed: (reason) => `ほかのプログラムによるノートブックの変更は、すぐには反映されません: ${reason}`,
};
