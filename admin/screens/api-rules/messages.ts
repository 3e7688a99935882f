import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['API rules', 'API 规则'],
  search: ['Search rules', '搜索规则'],
  anyType: ['Any type', '全部类型'],
  addRule: ['Add rule', '添加规则'],
  editRule: ['Edit rule', '编辑规则'],
  rank: ['Rank', '排名'],
  rule: ['Rules, in the order in which they win', '规则（按优先级排列）'],
  method: ['Method', '方法'],
  pattern: ['Pattern', '路径模式'],
  patternHint: [
    '* or {id} is one segment, ** any number of them, {id:[0-9]+} a regular expression.',
    '* 或 {id} 匹配一段，** 匹配任意多段，{id:[0-9]+} 为正则表达式。',
  ],
  type: ['Who may call', '访问要求'],
  order: ['Order', '顺序'],
  orderHint: [
    'The lowest wins. Among equals, the most specific pattern does.',
    '数值小的优先；相同时，更具体的模式优先。',
  ],
  PERMISSION: ['Needs permission', '需要权限'],
  PERMISSIONHint: [
    'Those who hold a permission that grants this rule.',
    '拥有包含此规则的权限的用户。',
  ],
  AUTHENTICATED: ['Signed in', '登录即可'],
  AUTHENTICATEDHint: ['Anyone who may enter the application.', '任何可以进入该应用的用户。'],
  ANONYMOUS: ['Anonymous', '匿名'],
  ANONYMOUSHint: ['Anyone at all, without signing in.', '任何人，无需登录。'],
  DENY: ['Denied', '拒绝'],
  DENYHint: ['Nobody, whatever they hold.', '任何人都不可调用。'],
  empty: ['No API rules yet', '还没有 API 规则'],
  emptyHint: [
    'A request that matches no rule is denied. Import an OpenAPI document, or add rules one by one.',
    '未匹配任何规则的请求将被拒绝。可导入 OpenAPI 文档，或逐条添加。',
  ],
  first: ['Move to the top', '移到最前'],
  up: ['Move up', '上移'],
  down: ['Move down', '下移'],
  last: ['Move to the bottom', '移到最后'],
  moveTitle: [(key: string) => `Move ${key}?`, (key: string) => `移动 ${key}？`],
  moveIntro: [
    'These order numbers put it there, and keep the other rules in sequence.',
    '将按以下顺序值调整位置，其他规则的先后保持不变。',
  ],
  reviewTitle: ['Review this rule', '确认规则变更'],
  deleteTitle: [(key: string) => `Delete ${key}?`, (key: string) => `删除 ${key}？`],
  deleteIntro: [
    'Its grants go too. Its requests fall to the next matching rule, or are denied.',
    '相关授权将一并删除。其请求将由下一条匹配的规则处理，若没有则被拒绝。',
  ],
  deleted: ['Rule deleted', '规则已删除'],
  tester: ['Which rule wins?', '哪条规则生效？'],
  path: ['Path', '路径'],
  wins: ['Wins', '生效'],
  noRule: ['No rule matches, so this request is denied.', '没有匹配的规则，该请求将被拒绝。'],
  malformed: [
    'This path is ambiguous, so it is refused before any rule applies.',
    '该路径存在歧义，在匹配规则之前即被拒绝。',
  ],
  applicationDisabled: [
    'The application is disabled, so every request is denied.',
    '应用已停用，所有请求都将被拒绝。',
  ],
  ruleForIt: ['Add a rule for it', '为其添加规则'],
  alsoCase: ['Matches when letter case is ignored', '忽略大小写时匹配'],
});

/** Why a rule that matches does not win. */
export const useCriteria = defineMessages({
  ORDER: ['Lost: a higher order', '落选：顺序值更大'],
  SPECIFICITY: ['Lost: less specific', '落选：不够具体'],
  METHOD: ['Lost: ANY yields to an exact method', '落选：具体方法优先于 ANY'],
  STRICTNESS: ['Lost: less strict', '落选：不够严格'],
  TEXT: ['Lost: a tie, settled by the pattern’s text', '落选：并列时按模式文本排序'],
});
