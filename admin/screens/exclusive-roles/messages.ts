import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Exclusive roles', '互斥角色'],
  description: [
    'Separation of duty: nobody may hold two roles of one set, such as buyer and approver.',
    '职责分离：任何人都不能同时持有同一组中的两个角色，例如采购员与审批人。',
  ],
  sets: ['Sets of roles', '角色组合'],
  setsHint: [
    'Groups and included roles count too. A set is refused while somebody holds two of its roles.',
    '通过用户组或包含关系获得的角色同样计入。若已有人同时持有其中两个角色，则无法保存。',
  ],
  set: [(number: number) => `Set ${number}`, (number: number) => `第 ${number} 组`],
  removeSet: [
    (number: number) => `Remove set ${number}`,
    (number: number) => `移除第 ${number} 组`,
  ],
  addSet: ['Add a set', '添加一组'],
  empty: ['No roles exclude each other yet.', '还没有互斥的角色。'],
  tooFew: ['Choose at least two roles.', '请至少选择两个角色。'],
});
