import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Applications', '应用'],
  intro: [
    'The systems that sign people in through Doorward and ask it what they may do.',
    '通过 Doorward 登录并鉴权的业务系统。',
  ],
  register: ['Register application', '注册应用'],
  search: ['Search applications', '搜索应用'],
  pages: ['Pages', '页面'],
  apiRules: ['API rules', 'API 规则'],
  permissions: ['Permissions', '权限'],
  builtIn: ['Built in', '内置'],
  empty: ['No applications yet', '还没有应用'],
  emptyHint: ['Register one to get its client ID and secret.', '注册应用以获取客户端 ID 和密钥。'],
  codeHint: [
    'Also its OAuth client ID. It cannot be changed later.',
    '同时也是 OAuth 客户端 ID，创建后不可修改。',
  ],
  kind: ['Client type', '客户端类型'],
  confidential: ['With a backend', '有后端'],
  confidentialHint: ['Its server keeps a client secret.', '由服务端保管客户端密钥。'],
  public: ['Browser or mobile only', '纯前端或移动端'],
  publicHint: [
    'A public client: no secret, PKCE required.',
    '公共客户端：没有密钥，必须使用 PKCE。',
  ],
  redirectUris: ['Redirect URIs', '回调地址'],
  redirectUrisHint: [
    'Where people return after signing in. One a line, matched exactly.',
    '登录后返回的地址，每行一个，须完全匹配。',
  ],
  registered: ['Application registered', '应用已注册'],
  clientId: ['Client ID', '客户端 ID'],
  resourceId: ['Resource ID', '资源 ID'],
  clientSecret: ['Client secret', '客户端密钥'],
});
