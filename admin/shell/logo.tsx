export function Logo({ size = 30 }: { size?: number }) {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden style={{ flexShrink: 0 }}>
      <rect width="32" height="32" rx="8" fill="#4f46e5" />
      <path d="M9.5 25V13.5a6.5 6.5 0 0 1 13 0V25z" fill="#fff" />
      <circle cx="19" cy="17.5" r="1.4" fill="#4f46e5" />
    </svg>
  );
}
