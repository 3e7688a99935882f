import { counted, defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Check and explain', '检查与解释'],
  description: [
    'Ask the engine that answers your applications, and see how it decided.',
    '向为应用作出决定的同一引擎提问，并查看它是如何判定的。',
  ],
  decision: ['Decision', '判定'],
  menu: ['Menu as a user', '以用户视角查看菜单'],
  who: ['Who', '对象'],
  what: ['What', '内容'],
  user: ['A user', '用户'],
  withoutMfa: ['A user, password only', '用户（仅密码登录）'],
  withMfa: ['A user, with a second factor', '用户（已二次验证）'],
  role: ['A role', '角色'],
  nobody: ['Not signed in', '未登录'],
  username: ['Username', '用户名'],
  request: ['Request', '请求'],
  method: ['Method', '方法'],
  path: ['Path', '路径'],
  check: ['Check', '检查'],
  show: ['Show the menu', '显示菜单'],
  askTitle: ['Ask a question', '提出一个问题'],
  askHint: [
    'Choose who, and a request, page or button. Nothing is changed, and no token is needed.',
    '选择对象以及请求、页面或按钮。不会更改任何内容，也无需令牌。',
  ],
  askMenuHint: [
    'Name a user to see the menu and buttons that this application gives them.',
    '输入用户，查看该应用向其显示的菜单和按钮。',
  ],
  allowed: ['Allowed', '允许'],
  denied: ['Denied', '拒绝'],
  steps: ['Steps of the decision', '判定步骤'],
  passed: ['passed', '通过'],
  failed: ['failed', '未通过'],
  skipped: ['not reached', '未执行'],
  chains: ['How it is granted', '授予路径'],
  chainsHint: [
    (count: number) => `${counted(count, 'way')}, the shortest first.`,
    (count: number) => `共 ${count} 条路径，最短的在前。`,
  ],
  moreChains: [
    (count: number) => `and ${counted(count, 'more way')}`,
    (count: number) => `另有 ${count} 条路径`,
  ],
  noChain: ['Needs no role', '无需角色'],
  hidden: ['Hidden from you', '你无权查看'],
  needsMfa: ['Second factor', '需二次验证'],
  until: ['until', '截至'],
  wouldGrant: ['Roles that would grant it', '可授予它的角色'],
  wouldGrantHint: [
    'Any one is enough. Those that give the least come first.',
    '任意一个即可，权限最少的排在前面。',
  ],
  noRoleWouldGrant: [
    'No role gives it yet. Tick it in a permission, and give that to a role.',
    '还没有角色能授予它。请先在某个权限中勾选它，再将该权限授予角色。',
  ],
  openMatrix: ['Open the permission matrix', '打开权限矩阵'],
  rules: ['Matching rules', '匹配的规则'],
  rule: ['Rule', '规则'],
  authType: ['Who may call', '访问要求'],
  order: ['Order', '顺序'],
  outcome: ['Outcome', '结果'],
  won: ['Won', '胜出'],
  onlyIgnoringCase: ['only if letter case is ignored', '仅在忽略大小写时匹配'],
  emptyMenu: ['No pages: the menu is empty.', '没有可见页面，菜单为空。'],
  visibleMenu: ['Visible pages and buttons', '可见的页面和按钮'],
});

export const useKinds = defineMessages({
  USER: ['User', '用户'],
  GROUP: ['Group', '用户组'],
  ROLE: ['Role', '角色'],
  PERMISSION: ['Permission', '权限'],
  PAGE: ['Page', '页面'],
  BUTTON: ['Button', '按钮'],
  API_RULE: ['API rule', 'API 规则'],
});

export const useSteps = defineMessages({
  APPLICATION: ['Application enabled', '应用已启用'],
  PATH: ['Path is clear', '路径无歧义'],
  RULE: ['A rule admits it', '规则允许'],
  IDENTITY: ['Signed in', '已登录'],
  ENTRY: ['May enter', '可进入应用'],
  GRANT: ['Holds a permission', '持有权限'],
  SECOND_FACTOR: ['Second factor', '二次验证'],
});

export const useReasons = defineMessages({
  ANONYMOUS: ['The rule is open to everyone.', '该规则对所有人开放。'],
  AUTHENTICATED: [
    'The rule is open to everyone who may enter the application.',
    '该规则对所有可进入应用的用户开放。',
  ],
  GRANTED: ['A permission that they hold grants it.', '其持有的权限授予了此项。'],
  APPLICATION_UNKNOWN: ['There is no such application.', '应用不存在。'],
  APPLICATION_DISABLED: ['The application is disabled.', '应用已停用。'],
  MALFORMED_PATH: [
    'Routers could read this path in more than one way.',
    '该路径存在歧义，不同路由器可能有不同解读。',
  ],
  NO_MATCHING_RULE: [
    'No API rule matches this method and path.',
    '没有 API 规则匹配此方法和路径。',
  ],
  DENIED_BY_RULE: ['The winning rule denies everyone.', '胜出的规则拒绝所有人。'],
  TOKEN_MISSING: ['It takes a signed-in user.', '需要先登录。'],
  TOKEN_INVALID: ['The token is not valid.', '令牌无效。'],
  TOKEN_EXPIRED: ['The sign-in has ended.', '登录已失效。'],
  USER_INACTIVE: ['The user is unknown or disabled.', '用户不存在或已停用。'],
  WRONG_AUDIENCE: ['The token is for another application.', '令牌属于其他应用。'],
  MFA_REQUIRED: ['They must sign in with a second factor first.', '需要先完成二次验证。'],
  NOT_GRANTED: ['They hold no permission that grants it.', '其未持有可授予此项的权限。'],
  KEPT_OUT: [
    'They hold no permission of this application, so they may not enter it.',
    '未持有该应用的任何权限，因此无法进入。',
  ],
});
