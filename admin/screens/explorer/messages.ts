import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['GraphQL explorer', 'GraphQL 调试台'],
  intro: [
    'Operations run as you, on the live policy. Ctrl+Space completes; Ctrl+Enter runs.',
    '以你的身份对线上策略执行操作。Ctrl+Space 补全，Ctrl+Enter 运行。',
  ],
  run: ['Run', '运行'],
  operation: ['Operation', '操作'],
  variables: ['Variables', '变量'],
  answer: ['Answer', '响应'],
  badVariables: ['The variables are not valid JSON.', '变量不是有效的 JSON。'],
  schema: ['Schema', '结构文档'],
  search: ['Search the schema', '搜索结构'],
});
