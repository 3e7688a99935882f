import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Policy', '策略'],
  description: [
    'Everything as one document, to keep in version control or move to another installation.',
    '将全部配置作为一份文档，便于纳入版本控制或迁移到其他环境。',
  ],
  exportHint: [
    'Applications, roles, groups, users and settings. It holds no password or secret.',
    '包含应用、角色、用户组、用户和设置，不含任何密码或密钥。',
  ],
  download: [(format: string) => `Download ${format}`, (format: string) => `下载 ${format}`],
  apply: ['Apply', '应用文档'],
  applyHint: [
    'Creates and updates what the document names, all or nothing. You see the difference, and who gains and loses what, before anything changes.',
    '创建并更新文档中列出的内容，要么全部生效，要么全部不生效。应用前会先显示差异，以及谁会获得或失去什么。',
  ],
  fileHint: ['A policy document, as YAML or JSON.', 'YAML 或 JSON 格式的策略文档。'],
  prune: ['Delete what the document leaves out', '删除文档中未列出的内容'],
  pruneHint: [
    'Only from the lists that it has: without a list of users, no user is deleted.',
    '仅针对文档中出现的列表：没有用户列表时，不会删除任何用户。',
  ],
  pruneIntro: [
    'Everything marked Delete below is lost for good.',
    '下方标记为删除的内容将永久丢失。',
  ],
  preview: ['Preview changes', '预览变更'],
  reviewTitle: ['Apply this document?', '应用此文档？'],
  applied: ['Policy applied', '策略已应用'],
});
