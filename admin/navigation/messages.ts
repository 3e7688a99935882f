import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Discard your unsaved edits?', '放弃未保存的更改？'],
  body: ['What you changed here has not been saved.', '你在此处所做的更改尚未保存。'],
  stay: ['Keep editing', '继续编辑'],
  leave: ['Discard edits', '放弃更改'],
});
