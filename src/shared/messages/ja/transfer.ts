import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const transfer: Translation['transfer'] = {
  notFound: 'ファイルまたはフォルダーが存在しません。',
  notPermitted: '読み込む権限がありません。',
  unreadable: (reason) => `読み込めませんでした（${reason}）。`,
  notMarkdown: 'インポートできる形式ではなく、インポートしたノートでも使われていません。',
  notAFile: '通常のファイルではありません。',
  symbolicLink: 'フォルダーの外を指す可能性のあるシンボリックリンクです。',
  binary: 'テキストではなくバイナリデータです。',
  tooLarge: (megabytes) => `${formatNumber(megabytes)} MBを超えています。`,
  alreadyImported: 'インポート済みで、変更されていません。',
  damagedArchive: (reason) => `ZIPアーカイブが破損しているか、ZIP形式ではありません（${reason}）。`,
  wrongChecksum: '破損しています。内容がアーカイブのチェックサムと一致しません。',
  encryptedEntry: 'パスワードで保護されています。アーカイブを展開して、フォルダーをインポートしてください。',
  outsideArchive: 'パスがアーカイブの外を指しています。',
  repeatedEntry: 'アーカイブ内に同じパスのファイルがあり、そちらを読み込みました。',
  tooManyFiles: (most) =>
    `アーカイブ内のファイルが${formatNumber(most)}個を超えています。展開して、フォルダーをインポートしてください。`,
  unpacksTooLarge: (gigabytes) =>
    `展開後のサイズが${formatNumber(gigabytes)} GBを超えます。展開して、フォルダーをインポートしてください。`,
  unpacksTooFar: (ratio) =>
    `展開後のサイズが${formatNumber(ratio)}倍を超えます。ノートのアーカイブでは通常ありえません。`,
  nestedTooDeep: 'アーカイブが3重になっています。先に外側のアーカイブを展開してください。',
  notEnex: 'Evernoteのエクスポートファイルではありません。',
  enexCutShort:
    'ファイルが途中で終わっているため、そこまでのノートのみ読み込みました。Evernoteからもう一度エクスポートしてください。',
  badKeepNote: (reason) => `Google Keepのメモとして不完全です（${reason}）。`,
  encryptedNote: 'ノートが暗号化されています。Bearでロックを解除して、バックアップを作成し直してください。',
  about: (path, warning) => `${path}: ${warning}`,
  noteInFile: (path, position, title) => `${path}の${formatNumber(position)}件目のノート（「${title}」）`,
  guessedEncoding: (encoding) =>
    `UTF-8ではないため、${encoding}として読み込みました。文字化けがないか確認してください。`,
  unknownCharacters: '読み込めなかった文字は「\ufffd」と表示されます。',
  changedSinceImport: '前回のインポート後に変更されているため、別のノートとして追加しました。',
  badFrontMatter: (reason) =>
    `フロントマターが有効なYAMLではないため（${reason}）、テキストとして残しました。`,
  badDate: (date) => `「${date}」は年から始まる有効な日付ではないため、使用しませんでした。`,
  badBundleInfo: (reason) => `info.jsonを読み込めないため（${reason}）、その中の日付は使用しませんでした。`,
  fileNotFound: (address) =>
    `ファイル「${address}」は選択したファイルに含まれていません。パスはノートに残ります。`,
  linkNotFound: (address) => `リンク先の「${address}」は選択したファイルに含まれていません。`,
  fileNotCopied: (name, reason) => `ファイル「${name}」はコピーされませんでした。${reason}`,
  emptyAttachment: (name) => `添付ファイル「${name}」は空のため、除外しました。`,
  resourceMissing: 'エクスポートデータに含まれていない添付ファイルを参照しています。',
  encryptedPart:
    '暗号化された部分はそのまま残しました。内容をインポートするには、Evernoteで復号してください。',
  hiddenText: (opening) => `ページ上でテキストとして表示されない内容を除外しました:「${opening}」。`,
  archivedTag: 'アーカイブ済み',
  unnamedFile: 'ファイル',
  nothingToUndo: '元に戻せるインポートはありません。',
  undone: (count) => plural(count, { other: 'インポートした#件のノートを削除しました。' }),
  keptEdited: (count) => plural(count, { other: 'その後に編集された#件のノートは残しました。' }),
  exportButton: 'エクスポート',
  exportName: 'Glossエクスポート',
  exporting: 'エクスポート中…',
  exported: (count) => plural(count, { other: '#件のノートをエクスポートしました。' }),
  exportFailed: (path, reason) => `${path}に書き出せませんでした: ${reason}`,
  exportedTo: (path) => `保存先は${path}です。`,
  exportedAsText: (name) => `${name}には、読み込めないノートのテキストのみが含まれています。`,
  mirrorMissing: (path) =>
    `ミラーフォルダー${path}が見つかりません。ディスクを接続するか、別のフォルダーを選択してください。`,
  mirrorInNotebook: 'ノートブック自体のフォルダー内にミラーフォルダーを置くことはできません。',
  mirrorBusy: '別のGlossがミラーフォルダーを更新しています。',
  mirrorFailed: (path, reason) => `ミラーフォルダー${path}を更新できませんでした（${reason}）。`,
  readingFailed: (reason) => `現在、画像とPDFのテキストを読み取れません（${reason}）。`,
  notALanguage: (name) =>
    `「${name}」はTesseract 4以降の言語ファイルではありません。jpn.traineddataなどのファイルを選択してください。`,
  languageBuiltIn: '英語は内蔵されているため、置き換えや削除はできません。',
};
