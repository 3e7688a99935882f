import { counted, defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  description: [
    'A role gathers permissions of any applications, and is given to users and groups.',
    '角色汇集任意应用的权限，可分配给用户和用户组。',
  ],
  list: ['List', '列表'],
  matrix: ['Matrix', '矩阵'],
  create: ['New role', '新建角色'],
  search: ['Search roles', '搜索角色'],
  empty: ['No roles yet', '还没有角色'],
  builtIn: ['Built in', '内置'],
  mfa: ['Second factor', '二次验证'],
  permissions: ['Permissions', '权限'],
  members: ['Members', '成员'],
  settings: ['Settings', '设置'],
  includes: ['Included roles', '包含的角色'],
  includesHint: [
    'Its holders also get all that these roles give.',
    '持有者同时获得这些角色的全部权限。',
  ],
  owns: ['Owned applications', '负责的应用'],
  ownsHint: [
    'Its holders manage these applications’ pages, API rules and permissions here, and the roles made only of them.',
    '持有者可在此管理这些应用的页面、API 规则、权限，以及仅由这些权限组成的角色。',
  ],
  requireMfa: ['Require a second factor', '要求二次验证'],
  requireMfaHint: [
    'Its holders must use an authenticator to sign in.',
    '持有者登录时必须使用身份验证器。',
  ],
  codeHint: ['How scripts and policy documents name it.', '脚本和策略文档通过编码引用该角色。'],
  firstPermissionsHint: ['You can tick more in the matrix afterwards.', '之后可在矩阵中继续勾选。'],
  ownerNeedsPermission: [
    'Choose at least one permission of an application that you own.',
    '请至少选择一个你负责的应用的权限。',
  ],
  about: ['About', '基本信息'],
  security: ['Security and delegation', '安全与委派'],
  saveTitle: [(name: string) => `Save the role ${name}?`, (name: string) => `保存角色 ${name}？`],
  enableTitle: [
    (name: string) => `Enable the role ${name}?`,
    (name: string) => `启用角色 ${name}？`,
  ],
  disableTitle: [
    (name: string) => `Disable the role ${name}?`,
    (name: string) => `停用角色 ${name}？`,
  ],
  disableIntro: [
    'Its holders keep it, but it gives nothing until it is enabled, not even the roles that it includes.',
    '持有者仍保留该角色，但在重新启用前它不授予任何权限，包括其包含的角色。',
  ],
  deleteTitle: [
    (name: string) => `Delete the role ${name}?`,
    (name: string) => `删除角色 ${name}？`,
  ],
  deleteIntro: [
    'It is taken from every user, group, key and role that has it. This cannot be undone.',
    '它将从所有用户、用户组、密钥和角色中移除。此操作无法撤销。',
  ],
  deleted: ['Role deleted', '角色已删除'],
  filterPermissions: ['Filter permissions', '筛选权限'],
  heldOnly: ['Only what it has', '仅显示已有权限'],
  filterRoles: ['Filter roles', '筛选角色'],
  pagePermissions: ['Page permissions', '页面权限'],
  mixedPermissions: ['Page and API permissions', '页面与 API 权限'],
  apiPermissions: ['API permissions', 'API 权限'],
  emptyPermissions: ['Empty permissions', '空权限'],
  inherited: ['Inherited', '继承获得'],
  open: ['Open', '打开'],
  reviewTitle: ['Save the role matrix?', '保存角色矩阵？'],
  noPermissions: ['Nothing to tick yet', '暂无可勾选的内容'],
  noPermissionsHint: [
    'The matrix needs a role, and a permission of some application.',
    '矩阵需要至少一个角色和一个应用权限。',
  ],
  preview: ['Preview', '预览'],
  previewHint: [
    'The menu and buttons of someone with only this role.',
    '仅持有该角色的用户看到的菜单和按钮。',
  ],
  withEdits: ['With your edits', '含未保存的更改'],
  viaGroups: [
    (count: number) => `Also held by the members of ${counted(count, 'group')}:`,
    (count: number) => `以下 ${count} 个用户组的成员也持有该角色：`,
  ],
  noMembers: ['Nobody has been given this role directly', '还没有直接分配该角色的用户'],
  addMembers: [(name: string) => `Give ${name} to users`, (name: string) => `为用户分配 ${name}`],
  removeMember: [
    (user: string, role: string) => `Take ${role} from ${user}?`,
    (user: string, role: string) => `撤销 ${user} 的角色 ${role}？`,
  ],
});
