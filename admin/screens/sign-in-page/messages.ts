import { defineMessages } from '@/language/define-messages';

export const useText = defineMessages({
  title: ['Sign-in page', '登录页'],
  intro: [
    'What people see when any application sends them to sign in.',
    '用户从任何应用跳转登录时看到的页面。',
  ],
  look: ['Look', '外观'],
  globalHint: [
    "An empty field keeps Doorward's own look. Each application can override these.",
    '留空则使用 Doorward 的默认样式。每个应用都可以单独覆盖。',
  ],
  overrideHint: [
    'For this application only. An empty field keeps the global setting.',
    '仅对此应用生效。留空则沿用全局设置。',
  ],
  heading: ['Title', '标题'],
  color: ['Colour', '主题色'],
  logo: ['Logo', '标志'],
  background: ['Background', '背景图'],
  footer: ['Footer', '页脚'],
  preview: ['Live preview', '实时预览'],
  keys: ['Signing keys', '签名密钥'],
  keyId: ['Key ID', '密钥 ID'],
  created: ['Created', '创建时间'],
  current: ['Signs new tokens', '用于签发新令牌'],
  retires: ['Accepted until', '有效期至'],
  rotate: ['Rotate', '轮换'],
  rotateTitle: ['Rotate the signing key?', '轮换签名密钥？'],
  rotateIntro: [
    'A new key signs from now on. Tokens signed by the old one work until they expire.',
    '此后将使用新密钥签发。旧密钥签发的令牌在到期前仍然有效。',
  ],
  revoke: ['Rotate and revoke', '轮换并吊销'],
  revokeTitle: ['Revoke the present keys?', '吊销现有密钥？'],
  revokeIntro: [
    'For a key that has leaked. Every token signed so far stops working at once.',
    '用于密钥泄露的情况。此前签发的所有令牌将立即失效。',
  ],
});
