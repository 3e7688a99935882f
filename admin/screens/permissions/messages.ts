import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  pages: ['Pages and buttons', '页面与按钮'],
  apis: ['API rules', 'API 规则'],
  rowsShown: ['Rows to show', '显示的行'],
  filterRows: ['Filter rows', '筛选行'],
  filterColumns: ['Filter permissions', '筛选权限'],
  create: ['New permission', '新建权限'],
  edit: ['Edit permission', '编辑权限'],
  codeHint: ['How roles and policy documents name it.', '角色和策略文档通过编码引用该权限。'],
  itself: [
    (title: string) => `${title} (the page itself)`,
    (title: string) => `${title}（页面本身）`,
  ],
  implied: ['Comes with a button', '随按钮授予'],
  ANONYMOUS: ['Open to all', '允许匿名'],
  AUTHENTICATED: ['Any signed-in user', '登录即可'],
  DENY: ['Always denied', '始终拒绝'],
  reviewTitle: ['Save the permission matrix?', '保存权限矩阵？'],
  deleteTitle: [
    (name: string) => `Delete the permission ${name}?`,
    (name: string) => `删除权限 ${name}？`,
  ],
  deleteIntro: [
    'It is taken from every role, and their holders lose what only it granted. This cannot be undone.',
    '它将从所有角色中移除，持有者会失去仅由它授予的内容。此操作无法撤销。',
  ],
  whoHas: ['Who has it', '谁拥有它'],
  deleted: ['Permission deleted', '权限已删除'],
  noPermissions: ['No permissions yet', '还没有权限'],
  noPermissionsHint: [
    'A permission is a set of pages, buttons and API rules, such as “View customers”. Each becomes a column to tick.',
    '权限是一组页面、按钮和 API 规则，例如“查看客户”。每个权限对应矩阵中的一列。',
  ],
  noPages: ['No pages yet', '还没有页面'],
  noRules: ['No API rules yet', '还没有 API 规则'],
  noRowsHint: [
    'Add or import some, and they appear here as rows.',
    '添加或导入后，它们会作为行显示在这里。',
  ],
});
