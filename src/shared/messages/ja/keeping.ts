import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const limits: Translation['limits'] = {
  noteTooLong: (most) =>
    `ノートの上限は${formatNumber(most)}文字のため、追加できませんでした。別のノートに入れるか、ファイルとして添付してください。`,
  noteTooDeep: (levels) =>
    `ブロックの入れ子は${formatNumber(levels)}階層まで（リストは1段で2階層）のため、追加できませんでした。`,
  fileTooLarge: (name, megabytes) =>
    `「${name}」は${formatNumber(megabytes)} MBを超えているため、添付できませんでした。代わりにリンクを使用してください。`,
};

export const attachments: Translation['attachments'] = {
  missing: (name) => `ファイル「${name}」はノートブックの添付ファイルフォルダーにもうありません。`,
  adding: (name) => `「${name}」を添付中…`,
  unreadable: (name, reason) => `「${name}」を読み込めませんでした。フォルダーの可能性があります。${reason}`,
  picture: '画像',
  load: (site) => `${site}から読み込む`,
  show: '表示',
  loadPicture: '画像を読み込む',
  loading: '画像を読み込み中…',
  unavailable: '利用できません',
  fetchFailed: (site, reason) => `${site}から画像を読み込めませんでした: ${reason}。`,
  notOnWeb: 'Webアドレスではありません',
  notAPicture: '受信したデータは画像ではありません',
  actions: 'ファイルのアクション',
  describe: { title: '画像の説明', field: '説明（スクリーンリーダーと検索に使用）', confirm: '保存' },
};

export const history: Translation['history'] = {
  title: '履歴',
  versions: '以前のバージョン',
  empty: {
    title: '以前のバージョンはまだありません',
    hint: 'このノートを編集すると、以前のバージョンがここに保存されます。',
  },
  failed: '履歴を読み込めませんでした',
  gone: 'そのバージョンはもう保存されていません。',
  views: { changes: '以降の変更', version: 'このバージョン' },
  viewsLabel: '表示',
  sameWords: '文章は同じです。違いがあるとすれば書式のみです。',
  unchanged: (count) => plural(count, { other: '変更のない#行' }),
  restore: 'このバージョンを復元',
  restored: '復元しました。置き換えられたバージョンは履歴にあります。',
};

export const backups: Translation['backups'] = {
  failed: (reason) => `今日のバックアップを作成できませんでした。${reason}`,
  unusable: (name, reason) => `バックアップ${name}は使用できません（${reason}）。何も変更されていません。`,
  inUse:
    '別のGlossがこのノートブックを開いています。そちらを終了してから、もう一度お試しください。何も変更されていません。',
  damagedTitle: 'このノートブックは破損しています',
  looking: '正常なバックアップを検索中…',
  offer: (when) =>
    `最新の正常なバックアップは${when}のものです。復元すると破損したファイルは退避され、何も削除されません。`,
  none: '正常なバックアップがありません。新しく始めると破損したファイルは退避され、何も削除されません。',
  restore: 'バックアップを復元',
  startAfresh: '新しく始める',
  later: '今はしない',
  setAside: (path) => `元のノートブックは${path}に保管されています。`,
  heading: 'バックアップ',
  hint: 'Glossを使用した日ごとに1つ作成し、最新の7つを保持します。',
  noneYet: 'まだありません。',
  location: 'ノートの保存場所',
  showFolder: 'フォルダーを表示',
  backUpNow: '今すぐバックアップ',
  backingUp: 'バックアップ中…',
  restoreOne: (when) => `${when}のバックアップを復元`,
  confirmTitle: 'このバックアップを復元しますか？',
  confirmDetail: (when) =>
    `すべてのノートが${when}の状態に戻ります。現在のノートブックは削除されず、退避されます。`,
};
