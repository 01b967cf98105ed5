import type { Translation } from '../en';

export const touch: Translation['touch'] = {
  editBar: '編集',
  formatBar: '書式バー',
  done: {
    'edit.undo': '元に戻す',
    'edit.redo': 'やり直す',
    'edit.cut': '切り取り',
    'edit.copy': 'コピー',
    'edit.paste': '貼り付け',
  },
  notDone: {
    'edit.undo': '元に戻す操作はありません',
    'edit.redo': 'やり直す操作はありません',
    'edit.cut': '切り取るテキストを選択してください',
    'edit.copy': 'コピーするテキストを選択してください',
    'edit.paste': '先に貼り付ける位置をタップしてください',
  },
  hideKeyboard: 'キーボードを非表示',
  unpin: 'ピン留め解除',
  pinned: (title) => `「${title}」をピン留めしました。`,
  unpinned: (title) => `「${title}」のピン留めを解除しました。`,
  restored: (title) => `「${title}」を復元しました。`,
  heading: 'タッチ',
  gestures: '3本指の編集ジェスチャ',
  gesturesHint:
    'ピンチインでコピー、ピンチアウトで貼り付け、スワイプで元に戻す・やり直す、タップでそれらのボタンを表示します。',
  systemHint: 'Windowsのタッチ設定でオフにするまで、3本指のジェスチャはWindowsが使用します。',
  systemSettings: 'タッチ設定を開く',
};

export const sheets: Translation['sheets'] = {
  expand: '広げる',
  collapse: '折りたたむ',
  unsaved: '入力した内容を保存しますか？',
  discard: '破棄',
  keepEditing: '編集を続ける',
};
