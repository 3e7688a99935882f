/** The first match wins: Edge also says Chrome, and Chrome also says Safari. */
const BROWSERS = Object.entries({
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  WeChat: /MicroMessenger\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
});

const SYSTEMS = Object.entries({
  Windows: /Windows/,
  Android: /Android/,
  iOS: /iPhone|iPad/,
  macOS: /Mac OS X/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
});

/** Such as "Firefox · Windows": enough for people to know their own devices. Empty if unknown. */
export const browserName = (userAgent: string | null): string =>
  [BROWSERS, SYSTEMS]
    .flatMap((signs) => signs.find(([, sign]) => sign.test(userAgent ?? ''))?.[0] ?? [])
    .join(' · ');
