import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Findings', '风险发现'],
  intro: [
    'What in the policy is too open, has no effect, or is about to lapse.',
    '找出策略中过于宽松、不起作用或即将到期的内容。',
  ],
  policy: ['In the policy', '策略问题'],
  unmatched: ['Unmatched requests', '未匹配的请求'],
  kind: ['Finding', '类型'],
  anyKind: ['Any kind', '全部类型'],
  about: ['About', '对象'],
  why: ['Why it matters', '说明'],
  clean: ['Nothing to report', '未发现问题'],
  cleanHint: [
    'Every rule, permission and role is doing a job.',
    '所有规则、权限和角色都在正常发挥作用。',
  ],
  BROAD_ANONYMOUS_RULE: ['Broad anonymous rule', '宽泛的匿名规则'],
  BROAD_ANONYMOUS_RULEHint: [
    'It opens many paths to anyone, including ones added later.',
    '它向所有人开放大量路径，包括日后新增的路径。',
  ],
  SHADOWED_RULE: ['Shadowed rule', '被覆盖的规则'],
  SHADOWED_RULEHint: ['It never applies. Its requests go to', '它永远不会生效，其请求均匹配到'],
  UNGRANTED_RULE: ['Ungranted rule', '未授权的规则'],
  UNGRANTED_RULEHint: [
    'No permission grants it, so nobody may call it.',
    '没有权限包含它，因此无人可以调用。',
  ],
  UNUSED_PERMISSION: ['Unused permission', '未使用的权限'],
  UNUSED_PERMISSIONHint: ['No role gives it.', '没有角色包含此权限。'],
  UNUSED_ROLE: ['Unused role', '未使用的角色'],
  UNUSED_ROLEHint: ['Nobody holds it.', '没有人拥有此角色。'],
  ENDING_ASSIGNMENT: ['Ending assignment', '即将到期的分配'],
  ENDING_ASSIGNMENTHint: ['The user loses this role on', '用户的此角色将到期：'],
  request: ['Request', '请求'],
  times: ['Times', '次数'],
  lastSeen: ['Last seen', '最近出现'],
  addRule: ['Add rule', '添加规则'],
  dismiss: ['Dismiss', '忽略'],
  noneUnmatched: ['No unmatched requests', '没有未匹配的请求'],
  noneUnmatchedHint: [
    'Requests that were denied because no rule matched them show here.',
    '因未匹配任何规则而被拒绝的请求会显示在这里。',
  ],
});
