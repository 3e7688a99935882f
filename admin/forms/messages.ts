import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  unsaved: ['You have unsaved changes.', '有未保存的更改。'],
  invalid: ['Not saved: see the marked fields.', '未保存：请检查标出的字段。'],
  conflict: [
    'Someone else changed this while you were editing',
    '在你编辑期间，其他人修改了此内容',
  ],
  conflictHint: [
    'What you typed is kept, and the other fields now show their changes. Save again to apply yours.',
    '你输入的内容已保留，其余字段已更新为对方的修改。再次保存即可应用你的更改。',
  ],
});
