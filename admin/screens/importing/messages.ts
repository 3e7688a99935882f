import { counted, defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  importRoutes: ['Import routes', '导入路由'],
  routesHint: [
    'A router file (.js, .ts) or a menu table in JSON or YAML, nested or flat. It is read, never run.',
    '路由文件（.js、.ts），或 JSON / YAML 菜单表，支持嵌套或扁平结构。文件只会被解析，不会被执行。',
  ],
  importApi: ['Import OpenAPI', '导入 OpenAPI'],
  apiHint: [
    'Swagger 2.0 or OpenAPI 3, as JSON or YAML.',
    'Swagger 2.0 或 OpenAPI 3，JSON 或 YAML 格式。',
  ],
  preview: ['Preview', '预览'],
  reviewTitle: ['Review the import', '确认导入内容'],
  imported: ['Imported', '导入完成'],
  chooseFirst: ['Choose a file, or paste its text.', '请选择文件或粘贴内容。'],
  prunePages: ['Delete pages and buttons that the file lacks', '删除文件中不存在的页面和按钮'],
  pruneRules: ['Delete rules that the document lacks', '删除文档中不存在的规则'],
  pagesFound: [
    (pages: number, buttons: number) =>
      `The file holds ${counted(pages, 'page')} and ${counted(buttons, 'button')}.`,
    (pages: number, buttons: number) => `文件包含 ${pages} 个页面和 ${buttons} 个按钮。`,
  ],
  rulesFound: [
    (rules: number) => `The document holds ${counted(rules, 'operation')}.`,
    (rules: number) => `文档包含 ${rules} 个接口。`,
  ],
  basePath: ['Base path', '基础路径'],
  basePathHint: [
    "Leave it empty for the document's own. / means none.",
    '留空则使用文档中的设置，/ 表示没有前缀。',
  ],
  anonymous: ['Make operations without security anonymous', '将未声明安全要求的接口设为匿名'],
  perTag: ['Create a read and a write permission for each tag', '为每个标签创建读、写权限'],
  advanced: ['If the file is misread', '文件识别有误时'],
  encoding: ['Text encoding', '文本编码'],
  encodingHint: [
    'Such as gbk, big5 or windows-1252. By default it is detected.',
    '如 gbk、big5 或 windows-1252，默认自动识别。',
  ],
  mappingHint: ["The file's own names for these fields:", '文件中这些字段的名称：'],
  originals: ['Originals', '原始文件'],
  originalsHint: ['Download a file as it was imported', '下载导入时的原始文件'],
  pasted: ['Pasted text', '粘贴的文本'],
});
