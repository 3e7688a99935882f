import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  password: ['Password', '密码'],
  passwordHint: [
    'A link works once and expires. It is mailed where that is possible; otherwise you pass it on.',
    '链接仅可使用一次且会过期。可发送邮件时会自动发送，否则由你转交。',
  ],
  hasPassword: ['Set', '已设置'],
  noPassword: ['None yet: they cannot sign in', '尚未设置，无法登录'],
  mustChange: ['Must be changed at the next sign-in', '下次登录时必须修改'],
  setPassword: ['Set a password', '设置密码'],
  setPasswordHint: [
    'Setting it signs them out everywhere.',
    '设置后，该用户将在所有地方退出登录。',
  ],
  passwordSet: ['Password set', '密码已设置'],
  invite: ['Invite with a link', '通过链接邀请'],
  resetLink: ['Make a reset link', '生成重置链接'],
  linkTitle: [
    (name: string) => `Pass this link to ${name}`,
    (name: string) => `请将此链接转交给 ${name}`,
  ],
  link: [
    (until: string) => `Link, valid until ${until}`,
    (until: string) => `链接（有效期至 ${until}）`,
  ],
  sent: [
    (address: string) => `The link was mailed to ${address}`,
    (address: string) => `链接已发送至 ${address}`,
  ],
  mailFailed: [
    'The mail could not be sent. Pass the link on yourself.',
    '邮件发送失败，请自行转交链接。',
  ],
  copyInstead: ['Show me the link instead of mailing it', '直接显示链接，不发送邮件'],
  secondFactor: ['Second factor', '二次验证'],
  secondFactorHint: [
    'Reset it when they have lost both their authenticator and their recovery codes.',
    '当用户同时丢失身份验证器和恢复码时，可在此重置。',
  ],
  enrolled: ['Authenticator enrolled', '已绑定身份验证器'],
  notEnrolled: ['Not enrolled', '未绑定'],
  reset: ['Reset', '重置'],
  resetTitle: [
    (name: string) => `Reset the second factor of ${name}?`,
    (name: string) => `重置 ${name} 的二次验证？`,
  ],
  resetIntro: [
    'Their authenticator and recovery codes stop working, and they must enrol again.',
    '其身份验证器和恢复码将失效，需要重新绑定。',
  ],
  resetDone: ['Second factor reset', '二次验证已重置'],
  signIns: ['Sign-ins', '登录会话'],
  signInsHint: ['Where this user is signed in now.', '该用户当前的登录会话。'],
  noSignIns: ['Not signed in anywhere', '当前没有登录会话'],
  singleSignOn: ['Single sign-on (browser)', '单点登录（浏览器）'],
  device: ['From', '来源'],
  signedInAt: ['Signed in', '登录于'],
  lastActiveAt: ['Last active', '最近活动'],
  signOut: ['Sign out', '强制退出'],
  signOutAll: ['Sign out everywhere', '全部强制退出'],
  signOutTitle: [
    (name: string) => `Sign ${name} out?`,
    (name: string) => `强制 ${name} 退出登录？`,
  ],
  signOutIntro: [
    (application: string) => `This sign-in to ${application} ends at once.`,
    (application: string) => `其在 ${application} 的此会话将立即结束。`,
  ],
  signOutBrowserIntro: [
    'This ends at once, with every application that was entered through it.',
    '此会话以及通过它进入的所有应用的会话都将立即结束。',
  ],
  signOutAllIntro: [
    'Every sign-in and token of theirs ends at once. They can sign in again.',
    '其所有会话和令牌将立即失效，之后可重新登录。',
  ],
  signedOut: ['Signed out', '已强制退出'],
});
