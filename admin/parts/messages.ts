import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  reloadFailed: ['This could not be reloaded, and may be out of date', '刷新失败，内容可能已过时'],
  loadFailed: ['This could not be loaded', '加载失败'],
  noMatchesHint: ['Try other words, or clear the filters.', '请换个关键词，或清除筛选条件。'],
  previous: ['Previous', '上一页'],
  next: ['Next', '下一页'],
  range: [
    (first: number, last: number, total: number) =>
      `${first.toLocaleString('en')}–${last.toLocaleString('en')} of ${total.toLocaleString('en')}`,
    (first: number, last: number, total: number) => `第 ${first}–${last} 条，共 ${total} 条`,
  ],
  notFound: ['Nothing is here', '找不到此内容'],
  notFoundHint: [
    'It may have been deleted, or the address may be mistyped.',
    '它可能已被删除，或地址有误。',
  ],
  goHome: ['Go to Home', '返回首页'],
  copyOf: [(name: string) => `Copy ${name}`, (name: string) => `复制${name}`],
  shownOnce: [
    'Copy it now and keep it safe. It cannot be shown again.',
    '请立即复制并妥善保管，关闭后将无法再次查看。',
  ],
  savedIt: ['I have saved it', '我已保存'],
  dropHere: ['Drop a file here, or', '将文件拖到此处，或'],
  chooseFile: ['Choose a file', '选择文件'],
  orPaste: ['Or paste its text', '或粘贴文件内容'],
  tooLarge: [
    (megabytes: number) => `This file is larger than ${megabytes} MB.`,
    (megabytes: number) => `文件超过 ${megabytes} MB。`,
  ],
  unreadable: ['This file could not be read.', '无法读取此文件。'],
  upload: ['Upload', '上传'],
  uploaded: ['Uploaded picture', '已上传的图片'],
  imageTypes: [
    'PNG, JPEG, GIF, WebP or SVG, up to 1 MB.',
    '支持 PNG、JPEG、GIF、WebP 或 SVG，不超过 1 MB。',
  ],
});
