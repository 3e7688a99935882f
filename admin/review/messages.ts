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
  unlisted: [
    (count: number) =>
      `${counted(count, 'more change is', 'more changes are')} counted, but not listed.`,
    (count: number) => `另有 ${count} 项变更已计入，但未列出。`,
  ],
  impact: ['Impact', '影响'],
  noImpact: ['No user gains or loses anything.', '没有用户的权限会发生变化。'],
  gaining: [
    (count: number) => `${counted(count, 'user gains', 'users gain')} access`,
    (count: number) => `${count} 位用户获得权限`,
  ],
  losing: [
    (count: number) => `${counted(count, 'user loses', 'users lose')} access`,
    (count: number) => `${count} 位用户失去权限`,
  ],
  opens: [
    (count: number) => `${counted(count, 'API opens', 'APIs open')} to anyone, without signing in`,
    (count: number) => `${count} 个 API 将无需登录即可访问`,
  ],
  closes: [
    (count: number) => `${counted(count, 'API stops', 'APIs stop')} being anonymous`,
    (count: number) => `${count} 个 API 将不再允许匿名访问`,
  ],
  groupBy: ['Show the impact', '影响的显示方式'],
  byItem: ['By item', '按资源'],
  byUser: ['By user', '按用户'],
  suchAs: [(request: string) => `such as ${request}`, (request: string) => `例如 ${request}`],
  andMore: [
    (count: number) => `and ${count.toLocaleString('en')} more`,
    (count: number) => `另有 ${count} 个`,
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
  grant: ['Grant', '授权'],
  PAGE: ['Page', '页面'],
  BUTTON: ['Button', '按钮'],
  API_RULE: ['API', 'API'],
  PERMISSION: ['Permission', '权限'],
  signIn: ['Sign-in', '会话'],
  signingKey: ['Signing key', '签名密钥'],
  passwordLink: ['Password link', '密码链接'],
  recoveryCodes: ['Recovery codes', '恢复码'],
  delivery: ['Delivery', '投递'],
  webhook: ['Webhook', 'Webhook'],
  settings: ['Settings', '设置'],
});

/** Names the kind of a change or an item. The server may add kinds, which then show as they come. */
export function useKindName(): (kind: string) => string {
  const names: Record<string, string> = useKinds();
  return (kind) => names[kind] ?? kind;
}
