import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['API keys', 'API 密钥'],
  intro: [
    'For scripts, CI and the command line. A key may do what its roles allow in Doorward.',
    '供脚本、CI 和命令行使用。密钥的权限由其角色决定。',
  ],
  create: ['Create API key', '创建 API 密钥'],
  edit: ['Edit API key', '编辑 API 密钥'],
  search: ['Search API keys', '搜索 API 密钥'],
  key: ['Key', '密钥'],
  expires: ['Expires', '到期时间'],
  expiresHint: ['Leave it empty for a key that does not expire.', '留空表示永不过期。'],
  expired: ['Expired', '已过期'],
  rolesHint: ['You can give a key only what you hold yourself.', '只能授予你自己拥有的权限。'],
  empty: ['No API keys yet', '还没有 API 密钥'],
  emptyHint: [
    'Create one to manage Doorward from a script.',
    '创建密钥后即可通过脚本管理 Doorward。',
  ],
  created: ['API key created', 'API 密钥已创建'],
  deleteTitle: [
    (name: string) => `Delete the key ${name}?`,
    (name: string) => `删除密钥 ${name}？`,
  ],
  deleteIntro: [
    'Everything that uses it stops working at once. This cannot be undone.',
    '使用该密钥的程序将立即失效，且无法恢复。',
  ],
  deleted: ['API key deleted', 'API 密钥已删除'],
});
