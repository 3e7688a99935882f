import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Groups', '用户组'],
  description: [
    'Departments and teams. Members hold the roles of their group and of the groups above it.',
    '部门和团队。成员持有所在用户组及其上级用户组的角色。',
  ],
  group: ['Group', '用户组'],
  users: ['Users', '用户'],
  create: ['New group', '新建用户组'],
  createChild: ['New subgroup', '新建下级用户组'],
  edit: ['Edit group', '编辑用户组'],
  search: ['Search groups', '搜索用户组'],
  empty: ['No groups yet', '还没有用户组'],
  parent: ['Parent group', '上级用户组'],
  topLevel: ['None: a top-level group', '无：顶级用户组'],
  inheritedFrom: [(name: string) => `From ${name}`, (name: string) => `来自 ${name}`],
  fold: [(name: string) => `Collapse ${name}`, (name: string) => `折叠 ${name}`],
  unfold: [(name: string) => `Expand ${name}`, (name: string) => `展开 ${name}`],
  continue: ['Review', '检查'],
  saveTitle: [
    (name: string) => `Save the group ${name}?`,
    (name: string) => `保存用户组 ${name}？`,
  ],
  deleteTitle: [
    (name: string) => `Delete the group ${name}?`,
    (name: string) => `删除用户组 ${name}？`,
  ],
  deleteIntro: [
    'The groups under it go too. Their members stay, but lose the roles that they had through them.',
    '其下级用户组也将被删除。成员账号保留，但会失去通过这些用户组获得的角色。',
  ],
  deleted: ['Group deleted', '用户组已删除'],
  noMembers: ['Nobody is in this group directly', '该用户组还没有直接成员'],
  addMembers: [(name: string) => `Add members to ${name}`, (name: string) => `向 ${name} 添加成员`],
  removeMember: [
    (user: string, group: string) => `Take ${user} out of ${group}?`,
    (user: string, group: string) => `将 ${user} 移出 ${group}？`,
  ],
});
