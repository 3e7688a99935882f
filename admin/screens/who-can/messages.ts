import { counted, defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Who can', '谁有权限'],
  description: [
    'Every enabled user who has a page, button, API or permission, however indirectly.',
    '列出拥有某个页面、按钮、API 或权限的所有已启用用户，包括间接获得的。',
  ],
  what: ['What', '内容'],
  askTitle: ['Choose something to look up', '选择要查询的内容'],
  user: ['User', '用户'],
  through: ['Through', '获得途径'],
  search: ['Search users', '搜索用户'],
  count: [(count: number) => counted(count, 'user'), (count: number) => `${count} 个用户`],
  nobody: ['Nobody has it', '没有用户拥有它'],
});
