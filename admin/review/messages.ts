import { counted, defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  changes: ['Changes', '变更'],
  noChanges: ['Nothing would change.', '没有任何变更。'],
  warnings: [(count: number) => counted(count, 'warning'), (count: number) => `${count} 条警告`],
  CREATE: ['Add', '新增'],
  UPDATE: ['Change', '修改'],
  DELETE: ['Delete', '删除'],
  showMore: [
    (count: number) => `Show more (${count} left)`,
    (count: number) => `显示更多（还有 ${count} 项）`,
  ],
  field: ['Field', '字段'],
  before: ['Before', '变更前'],
  after: ['After', '变更后'],
});

const useKinds = defineMessages({
  application: ['Application', '应用'],
  page: ['Page', '页面'],
  button: ['Button', '按钮'],
  apiRule: ['API rule', 'API 规则'],
  permission: ['Permission', '权限'],
  role: ['Role', '角色'],
  group: ['Group', '用户组'],
  user: ['User', '用户'],
  apiKey: ['API key', 'API 密钥'],
  webhook: ['Webhook', 'Webhook'],
  settings: ['Settings', '设置'],
});

/** Names a `Change.kind`. The server may add kinds, which then show as they come. */
export function useKindName(): (kind: string) => string {
  const names: Record<string, string> = useKinds();
  return (kind) => names[kind] ?? kind;
}
