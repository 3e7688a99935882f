import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  welcome: [(name: string) => `Welcome, ${name}`, (name: string) => `欢迎，${name}`],
  intro: [
    'One sign-in, and the right answer about every page, button and API.',
    '一次登录，精确控制每个页面、按钮和 API。',
  ],
  applications: ['Applications', '应用'],
  roles: ['Roles', '角色'],
  users: ['Users', '用户'],
  groups: ['Groups', '用户组'],
  guide: ['Get your first application protected', '开始保护你的第一个应用'],
  progress: [
    (done: number, all: number) => `${done} of ${all} done`,
    (done: number, all: number) => `已完成 ${done} / ${all}`,
  ],
  hideGuide: ['Hide this guide', '隐藏指引'],
  stepDone: ['Done', '已完成'],
  register: ['Register an application', '注册应用'],
  registerHint: [
    'It gets a client ID and a secret for single sign-on.',
    '获取用于单点登录的客户端 ID 和密钥。',
  ],
  routes: ['Import its routes', '导入路由'],
  routesHint: [
    'Drop in the router file or menu table that you already have.',
    '直接拖入现有的路由文件或菜单表。',
  ],
  apis: ['Import its APIs', '导入 API'],
  apisHint: [
    'An OpenAPI document becomes one rule for each operation.',
    'OpenAPI 文档中的每个接口会生成一条规则。',
  ],
  role: ['Make a role', '创建角色'],
  roleHint: [
    'Bundle pages, buttons and APIs into permissions, and give them to a role.',
    '将页面、按钮和 API 组合为权限，再授予角色。',
  ],
  user: ['Add a user', '添加用户'],
  userHint: [
    'Give them the role, for good or between two dates.',
    '为用户分配角色，可设置起止时间。',
  ],
  check: ['Try a check', '试一次鉴权'],
  checkHint: [
    'Ask whether they may make a request, and see why.',
    '查看用户能否发起某个请求，以及原因。',
  ],
  signIns: ['Sign-ins', '登录次数'],
  lastDays: ['The last 30 days, in UTC.', '最近 30 天（UTC）。'],
  succeeded: ['Succeeded', '成功'],
  failed: ['Failed', '失败'],
  dayCounts: [
    (day: string, succeeded: number, failed: number) =>
      `${day}: ${succeeded} succeeded, ${failed} failed`,
    (day: string, succeeded: number, failed: number) =>
      `${day}：成功 ${succeeded} 次，失败 ${failed} 次`,
  ],
  recent: ['Recent changes', '最近变更'],
  noChanges: ['Nothing has been changed lately.', '近期没有变更。'],
  viewAll: ['View all', '查看全部'],
  noAccess: ['You have no administrative role', '你没有管理角色'],
  noAccessHint: [
    'Your own applications and password are under My account, in the menu at the top.',
    '你的应用和密码可在顶部菜单的“我的账户”中找到。',
  ],
});
