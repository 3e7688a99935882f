import { beforeAll, expect, test } from 'vitest';
import { inChinese } from '../../admin/language/server-messages.js';
import { useDoorward } from '../support/doorward.js';

// The messages come from a real server, so that rewording one there fails here.
const doorward = useDoorward();

beforeAll(() =>
  doorward.apply({
    roles: [{ code: 'buyer' }, { code: 'approver' }, { code: 'senior', includes: ['buyer'] }],
    exclusiveRoles: [['buyer', 'approver']],
    groups: [{ code: 'office' }],
    users: [{ username: 'ada', roles: ['buyer'] }, { username: '$1 $kind' }],
  }),
);

test.each([
  ['createRole', { code: 'buyer' }, '“buyer”已被其他角色使用。'],
  ['createUser', { username: '$1 $kind' }, '“$1 $kind”已被其他用户使用。'],
  ['createRole', { code: ' ' }, '此项必填。'],
  ['createRole', { code: 'x'.repeat(129) }, '最多 128 个字符。'],
  ['deleteGroup', { group: 'nowhere at all' }, '用户组“nowhere at all”不存在。'],
  ['deleteRole', { role: 'buyre' }, '角色“buyre”不存在。是否指“buyer”？'],
  ['deleteRole', { role: 'senior', expectedVersion: 99 }, /^其他人已修改此内容/],
  ['disableUser', { user: 'admin' }, /^这样将没有管理员（目前是 admin）/],
  ['updateRole', { role: 'buyer', includes: ['senior'] }, /^角色不能循环包含：.*senior/],
  ['updateGroup', { group: 'office', parent: 'office' }, /^不能移入自身/],
  ['assignRole', { user: 'ada', role: 'approver' }, 'ada 将同时持有互斥的角色 approver 和 buyer。'],
  ['updateUser', { user: 'ada', email: 'ada' }, '必须是邮箱地址。'],
  ['updateUser', { user: 'ada', phone: 'ada' }, /^必须是电话号码/],
  ['setPassword', { user: 'ada', password: 'short' }, /^密码至少需要 \d+ 个字符/],
  ['createApplication', { code: 'crm', frontendUrl: 'crm' }, /^必须是以 http/],
  ['createApplication', { code: 'crm', redirectUris: ['http://a/#b'] }, /^内容有误：Must not/],
])('%s with %j is refused in Chinese', async (mutation, input, expected) => {
  const { errors } = await doorward.attempt(mutation, input);
  expect(inChinese(errors[0])).toMatch(expected);
});
