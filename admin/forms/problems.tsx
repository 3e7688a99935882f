import { Alert } from '@mantine/core';
import { IconAlertCircle, IconGitMerge } from '@tabler/icons-react';
import type { Problem } from '@/api/mutate';
import { useText } from './messages';

export function Problems({
  problems,
  conflict,
}: {
  problems: readonly Problem[];
  conflict?: boolean;
}) {
  const text = useText();
  return (
    <>
      {conflict && (
        <Alert color="orange" icon={<IconGitMerge size={18} />} title={text.conflict}>
          {text.conflictHint}
        </Alert>
      )}
      {problems.length > 0 && (
        <Alert color="red" icon={<IconAlertCircle size={18} />}>
          {problems.map(({ message }, index) => (
            <div key={index} style={{ overflowWrap: 'anywhere' }}>
              {message}
            </div>
          ))}
        </Alert>
      )}
    </>
  );
}
