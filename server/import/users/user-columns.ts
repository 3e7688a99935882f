// Headers in English and in both Chinese scripts, as `fold` leaves them. The surest come first.
const HEADERS = {
  username: `username loginname login account accountname useraccount loginaccount user
    samaccountname loginid 用户名 用戶名 登录名 登錄名 登录名称 登录账号 登录帐号 登入帳號 登入名稱 用户账号
    用戶帳號 使用者帳號 账号 帐号 帳號 賬號 账户 帐户 帳戶 账户名 使用者名稱 用户名称 用戶名稱 用户 用戶 使用者 userid 工号 工號`,
  displayName: `displayname fullname realname name nickname 姓名 显示名 显示名称 顯示名稱 顯示名 真实姓名
    真實姓名 用户姓名 用戶姓名 员工姓名 員工姓名 名字 名称 名稱 昵称 暱稱 用户昵称 用户名称`,
  email: `email emailaddress mail useremail workemail 邮箱 郵箱 电子邮箱 電子郵箱 电子邮件 電子郵件 邮件
    郵件 信箱 電子信箱 電郵 邮箱地址 郵箱地址 邮件地址 用户邮箱`,
  phone: `phone mobile phonenumber mobilephone mobilenumber phoneno mobileno cellphone cell
    telephone tel 手机号 手機號 手机 手機 手机号码 手機號碼 移动电话 行動電話 电话 電話 电话号码 電話號碼 联系电话
    聯絡電話 聯繫電話`,
  enabled: `enabled active isenabled isactive status state accountstatus 启用 啟用 啓用 是否启用 是否啟用
    状态 狀態 账号状态 帐号状态 帳號狀態 用户状态 启用状态`,
  disabled: 'disabled isdisabled 禁用 停用 是否禁用 是否停用',
  roles:
    'roles role rolecodes rolecode rolenames rolename 角色 角色编码 角色代码 角色代碼 角色名称 角色名稱 用户角色 所属角色',
  groups: `groups group groupcodes groupcode usergroups usergroup groupname departments department
    dept 用户组 用戶組 群组 群組 分组 分組 组 組 部门 部門 所属部门 所屬部門 部门名称 部門名稱 部门编码 组织 組織`,
  password: 'password initialpassword 密码 密碼 初始密码 初始密碼',
  passwordHash: 'passwordhash hashedpassword bcrypt 密码哈希 密碼雜湊 密码散列',
};

export type UserColumn = keyof typeof HEADERS;
export type ColumnIndexes = Partial<Record<UserColumn, number>>;

const COLUMNS = Object.entries(HEADERS).map(
  ([column, headers]) => [column as UserColumn, headers.split(/\s+/)] as const,
);

/** Without case, width, separators, a star for "required", or a note in brackets. */
const fold = (header = ''): string =>
  header
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([【].*?[)\]】]|[^\p{L}\d]/gu, '');

/** Where each known column is in a header row. */
export function findColumns(cells: readonly (string | undefined)[]): ColumnIndexes {
  const folded = Array.from(cells, fold);
  const found: ColumnIndexes = {};
  for (const [column, headers] of COLUMNS) {
    const header = headers.find((one) => folded.includes(one));
    if (header === undefined) continue;
    found[column] = folded.indexOf(header);
    folded[found[column]] = '';
  }
  return found;
}

/** A column whose header is that of an earlier, known one. */
export function repeatedColumn(cells: readonly (string | undefined)[]): number | undefined {
  const known = Object.values(findColumns(cells));
  const headers = new Set(known.map((index) => cells[index]?.trim().toLowerCase()));
  const index = cells.findIndex(
    (cell, i) => !known.includes(i) && headers.has(cell?.trim().toLowerCase()),
  );
  return index < 0 ? undefined : index;
}
