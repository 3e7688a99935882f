import { useLanguage } from '@/language/language';

/** Most actions are a verb and a noun, such as `createRole`. The rest are named whole. */
// prettier-ignore
const VERBS: Record<string, string> = {
  create: '创建', update: '修改', delete: '删除', enable: '启用', disable: '停用', import: '导入',
  add: '添加', remove: '移除', move: '移动', reorder: '重排', assign: '分配', revoke: '撤销',
  rotate: '轮换', set: '设置', reset: '重置', change: '修改', apply: '应用', invite: '邀请',
  accept: '接受', enrol: '绑定', renew: '更新', upgrade: '升级', end: '结束', resend: '重发', dismiss: '忽略',
};

// prettier-ignore
const NOUNS: Record<string, string> = {
  Application: '应用', Page: '页面', Button: '按钮', ApiRule: ' API 规则', Permission: '权限', Grant: '授权',
  Role: '角色', RolePermission: '角色权限', ExclusiveRole: '互斥角色', Group: '用户组', GroupMember: '组成员',
  User: '用户', Profile: '个人资料', Password: '密码', PasswordHash: '密码哈希', PasswordResetLink: '密码重置链接',
  Invitation: '邀请', SecondFactor: '双重验证', RecoveryCode: '恢复码', SignIn: '会话', AllSignIn: '全部会话',
  ApiKey: ' API 密钥', ClientSecret: '客户端密钥', SigningKey: '签名密钥', Webhook: ' Webhook',
  WebhookSecret: ' Webhook 密钥', Delivery: '投递', Setting: '设置', Policy: '策略', UnmatchedRequest: '未匹配的请求',
};

// prettier-ignore
const WHOLE: Record<string, string> = {
  setUp: '初始化', signedIn: '登录', signInFailed: '登录失败', signedOut: '退出登录', signOutEverywhere: '退出所有会话',
  enteredApplication: '进入应用', entryRefused: '进入应用被拒', tokenRevoked: '令牌已吊销', tokenReused: '令牌被重复使用',
  usedRecoveryCode: '使用恢复码', askedForPasswordReset: '申请重置密码',
};

function inEnglish(action: string): string {
  const words = action.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(/\bapi\b/, 'API').replace(/^./, (letter) => letter.toUpperCase());
}

function inChinese(action: string): string | undefined {
  const [, verb = '', noun = ''] = /^([a-z]+)(.*?)s?$/.exec(action) ?? [];
  return WHOLE[action] ?? (VERBS[verb] && NOUNS[noun] && VERBS[verb] + NOUNS[noun]);
}

/** Words for an audit entry's action. One that the server has added since shows in English. */
export function useActionName(): (action: string) => string {
  const language = useLanguage();
  return (action) => (language === 'zh-CN' && inChinese(action)) || inEnglish(action);
}
