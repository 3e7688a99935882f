import { counted, defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  cell: [
    (row: string, column: string) => `${row} in ${column}`,
    (row: string, column: string) => `${column} 中的 ${row}`,
  ],
  wholeColumn: [(name: string) => `Every row in ${name}`, (name: string) => `${name} 的所有行`],
  wholeRow: [(name: string) => `${name} in every column`, (name: string) => `所有列中的 ${name}`],
  fold: [(name: string) => `Collapse ${name}`, (name: string) => `折叠 ${name}`],
  unfold: [(name: string) => `Expand ${name}`, (name: string) => `展开 ${name}`],
  foldAll: ['Collapse all', '全部折叠'],
  unfoldAll: ['Expand all', '全部展开'],
  via: [(names: string) => `via ${names}`, (names: string) => `来自 ${names}`],
  needsMfa: [
    (cell: string) => `Require a second factor for ${cell}`,
    (cell: string) => `${cell} 需要二次验证`,
  ],
  granted: ['Granted', '已授予'],
  some: ['Partly', '部分授予'],
  edited: ['Not saved yet', '尚未保存'],
  mfa: ['Second factor', '需二次验证'],
  pending: [
    (count: number) => counted(count, 'unsaved change'),
    (count: number) => `${count} 项未保存的更改`,
  ],
  undo: ['Undo', '撤销'],
  review: ['Review and save', '检查并保存'],
  shortcuts: ['Shortcuts', '快捷键'],
  move: ['Move', '移动'],
  toggleCell: ['Tick or clear a cell', '勾选或清除单元格'],
  toggleSubtree: [
    'A row with all under it (or Shift and click)',
    '该行及其所有下级（或按住 Shift 点击）',
  ],
  toggleRow: ['The whole row', '整行'],
  toggleColumn: ['The whole column', '整列'],
  toggleFold: ['Collapse or expand', '折叠或展开'],
  toggleMfa: ['Require a second factor', '要求二次验证'],
  filterNote: [
    'With a filter, these change only the rows and columns that match.',
    '筛选时，只会更改匹配的行和列。',
  ],
});
