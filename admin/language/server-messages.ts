export interface ServerMessage {
  readonly code: string;
  readonly message: string;
}

const KINDS: Record<string, string> = {
  application: '应用',
  'API rule': 'API 规则',
  page: '页面',
  button: '按钮',
  permission: '权限',
  role: '角色',
  group: '用户组',
  user: '用户',
  'API key': 'API 密钥',
};
const KIND = `(${Object.keys(KINDS).join('|')})`;

/** `$1` stands for what the pattern caught, and `$kind` for the first of those, translated. */
const COMMON: [RegExp, string][] = [
  [RegExp(`^Another ${KIND} already has "(.*)"\\.$`), '“$2”已被其他$kind使用。'],
  [RegExp(`^There is no ${KIND} "([^"]*)"\\.$`), '$kind“$2”不存在。'],
  [
    RegExp(`^There is no ${KIND} "([^"]*)"\\. Did you mean "(.*)"\\?$`),
    '$kind“$2”不存在。是否指“$3”？',
  ],
  [/^Someone else changed this since/, '其他人已修改此内容。请查看最新内容后重试。'],
  [
    /^This would leave no administrator \((.*) is one now\).* must hold (\S+) with/,
    '这样将没有管理员（目前是 $1）。至少要有一位已启用且设有密码的用户长期持有 $2。',
  ],
  [/^Roles cannot include each other in a cycle: (.*)\.$/, '角色不能循环包含：$1。'],
  [/^Nothing can lie inside itself: (.*)\.$/, '不能移入自身或其下级：$1。'],
  [
    /^(.+) would hold both (\S+) and (\S+), which are mutually exclusive\.$/,
    '$1 将同时持有互斥的角色 $2 和 $3。',
  ],
  [/^(A value is required|Must not be empty)\.$/, '此项必填。'],
  [/^Must have at most (\d+) characters\.$/, '最多 $1 个字符。'],
  [/^Must have at least (\d+) characters\.$/, '至少需要 $1 个字符。'],
  [/^Must be an http:\/\/ or https:\/\/ address\.$/, '必须是以 http:// 或 https:// 开头的地址。'],
  [/^Must be an email address\.$/, '必须是邮箱地址。'],
  [/^Must be a phone number such as (.*)\.$/, '必须是电话号码，例如 $1。'],
  [/^Must be a colour such as (.*)\.$/, '必须是颜色值，例如 $1。'],
  [/^A password needs at least (\d+) characters\.$/, '密码至少需要 $1 个字符。'],
  [/^This password is too common\./, '此密码过于常见，请换一个更难猜的。'],
  [/^The end must come after the start\.$/, '结束时间必须晚于开始时间。'],
  [/^The file is empty\.$/, '文件为空。'],
  [/^Doorward did not answer\./, 'Doorward 没有响应。请检查网络后重试。'],
];

const LEADS: Record<string, string> = {
  CONFLICT: '与现有数据冲突',
  FORBIDDEN: '你无权执行此操作',
  INVALID: '内容有误',
  NOT_FOUND: '找不到所需内容',
};

/** The server speaks English. Its rarer messages stay so, after a line that says what kind they are. */
export function inChinese({ code, message }: ServerMessage): string {
  for (const [pattern, translation] of COMMON) {
    const caught = pattern.exec(message);
    if (!caught) continue;
    return translation.replace(/\$(kind|\d)/g, (_, name: string) =>
      name === 'kind' ? (KINDS[caught[1] ?? ''] ?? '') : (caught[Number(name)] ?? ''),
    );
  }
  return `${LEADS[code] ?? '请求失败'}：${message}`;
}
