import { Badge } from '@mantine/core';
import { useWords } from '@/language/words';

export function StatusBadge({ enabled }: { enabled: boolean }) {
  const words = useWords();
  return (
    <Badge color={enabled ? 'teal' : 'gray'} miw="max-content">
      {enabled ? words.enabled : words.disabled}
    </Badge>
  );
}

const METHOD_COLORS: Record<string, string> = {
  GET: 'blue',
  POST: 'teal',
  PUT: 'orange',
  PATCH: 'orange',
  DELETE: 'red',
  ANY: 'brand',
};

export function MethodBadge({ method }: { method: string }) {
  return (
    <Badge color={METHOD_COLORS[method] ?? 'gray'} miw={62} px={4} ff="monospace">
      {method}
    </Badge>
  );
}
