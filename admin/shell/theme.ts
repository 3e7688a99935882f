import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

// prettier-ignore
const palettes: Record<string, MantineColorsTuple> = {
  brand: ['#eef2ff', '#e0e7ff', '#c7d2fe', '#b4befd', '#a5b4fc', '#6366f1', '#4f46e5', '#4338ca', '#3730a3', '#312e81'],
  gray: ['#f8f9fc', '#f1f2f7', '#e6e8f0', '#dde0ea', '#ccd0dd', '#a3a9bc', '#5d647a', '#474d61', '#303546', '#1b1e2b'],
  dark: ['#e4e6ef', '#c3c7d6', '#a0a6ba', '#868ca3', '#363a4d', '#2b2f40', '#222534', '#1a1c29', '#12141e', '#0c0d14'],
  red: ['#fef2f2', '#fee2e2', '#fecaca', '#fca5a5', '#f98b8b', '#ef4444', '#c81e1e', '#b91c1c', '#991b1b', '#7f1d1d'],
  teal: ['#ecfdf5', '#d1fae5', '#a7f3d0', '#6ee7b7', '#34d399', '#10b981', '#047857', '#046c4e', '#065f46', '#064e3b'],
  orange: ['#fffbeb', '#fef3c7', '#fde68a', '#fcd34d', '#fbbf24', '#f59e0b', '#b45309', '#9a4708', '#853a0d', '#78350f'],
  blue: ['#eff6ff', '#dbeafe', '#bfdbfe', '#93c5fd', '#60a5fa', '#3b82f6', '#2563eb', '#1d4ed8', '#1e40af', '#1e3a8a'],
};

const FONT = `'Inter Variable', system-ui, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif`;

/** `close` names the close buttons, which hold only an icon. */
export function consoleTheme(close: string) {
  const closeButtonProps = { 'aria-label': close };
  const overlayProps = { backgroundOpacity: 0.45 };
  return createTheme({
    colors: palettes,
    primaryColor: 'brand',
    primaryShade: 6,
    black: '#1b1e2b',
    defaultRadius: 'md',
    cursorType: 'pointer',
    respectReducedMotion: true,
    fontFamily: FONT,
    headings: {
      fontFamily: FONT,
      fontWeight: '650',
      sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1rem' }, h3: { fontSize: '0.875rem' } },
    },
    components: {
      Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600 } },
      ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
      Paper: { defaultProps: { radius: 'lg' } },
      Modal: { defaultProps: { centered: true, padding: 'lg', closeButtonProps, overlayProps } },
      Drawer: {
        defaultProps: { position: 'right', padding: 'lg', closeButtonProps, overlayProps },
      },
      Notification: { defaultProps: { closeButtonProps, withBorder: true } },
      Menu: {
        defaultProps: { position: 'bottom-end', shadow: 'md', withInitialFocusPlaceholder: false },
      },
      Tooltip: { defaultProps: { withArrow: true, openDelay: 250 } },
      InputWrapper: {
        defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
      },
    },
  });
}

/** Mantine's dark tints are darker than the cards under them, and read as holes. */
const darkTints = Object.entries(palettes).flatMap(([name, shades]) => {
  const tint = (percent: number) => `color-mix(in srgb, ${shades[5]} ${percent}%, #1a1c29)`;
  return [
    [`--mantine-color-${name}-light`, tint(20)],
    [`--mantine-color-${name}-light-hover`, tint(28)],
    [`--mantine-color-${name}-light-color`, shades[2]],
  ];
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--canvas': '#f6f7fb',
    '--line': '#e6e8f0',
    '--well': '#f8f9fc',
    '--mantine-color-placeholder': '#6b7288',
  },
  dark: {
    ...Object.fromEntries(darkTints),
    '--canvas': '#12141e',
    '--line': '#2b2f40',
    '--well': '#161824',
    '--mantine-color-error': '#f98b8b',
  },
});
