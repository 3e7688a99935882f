import { Alert, Box, Button, Modal, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import Router from 'next/router';
import { useEffect, useState, type ReactNode } from 'react';
import { notifyDone, type Payload } from '@/api/mutate';
import { Problems } from '@/forms/problems';
import type { ChangeCounts, ImpactFieldsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { Loading } from '@/parts/await';
import { DialogButtons } from '@/parts/dialog-buttons';
import { useReturnFocus } from '@/parts/use-return-focus';
import { ChangeList, type ShownChange } from './change-list';
import { ImpactView } from './impact-view';
import { useText } from './messages';

export interface Reviewed extends Payload {
  readonly changes?: readonly ShownChange[];
  readonly changeCounts?: ChangeCounts;
  readonly impact?: ImpactFieldsFragment | null;
  readonly warnings?: readonly string[];
}

export interface ReviewRequest<Result> {
  title: string;
  /** What this means, in words. For a delete: what will be lost. */
  intro?: ReactNode;
  /** More to say about the dry run, such as a file's counts. */
  summary?: (preview: Result) => ReactNode;
  confirmLabel?: string;
  danger?: boolean;
  /** The notice after it has worked. */
  success?: string;
  /** Hands errors back to the calling form, to show beside its fields. Otherwise they show here. */
  returnErrors?: boolean;
  run: (dryRun: boolean) => Promise<Result>;
}

interface Props {
  request: ReviewRequest<Reviewed>;
  onFinish: (result: Reviewed | null) => void;
}

export function ReviewDialog({ request, onFinish }: Props) {
  const text = useText();
  const words = useWords();
  useReturnFocus();
  const [preview, setPreview] = useState<Reviewed>();
  const [applying, setApplying] = useState(false);
  const cancel = () => applying || onFinish(null);

  function present(result: Reviewed) {
    if (request.returnErrors && result.errors.length > 0) onFinish(result);
    else setPreview(result);
  }

  useEffect(() => {
    let open = true;
    void request.run(true).then((result) => open && present(result));
    const leave = () => onFinish(null);
    Router.events.on('routeChangeComplete', leave);
    return () => {
      open = false;
      Router.events.off('routeChangeComplete', leave);
    };
  }, [request]);

  async function apply() {
    setApplying(true);
    const result = await request.run(false);
    setApplying(false);
    if (result.errors.length > 0) return present(result);
    notifyDone(request.success ?? words.saved);
    onFinish(result);
  }

  const valid = preview?.errors.length === 0;
  return (
    <Modal opened title={request.title} size={760} zIndex={310} onClose={cancel}>
      <Stack>
        {request.intro && (
          <Text component="div" size="sm">
            {request.intro}
          </Text>
        )}
        {preview ? <Problems problems={preview.errors} /> : <Loading />}
        {valid && request.summary?.(preview)}
        {!!preview?.warnings?.length && (
          <Alert
            color="orange"
            icon={<IconAlertTriangle size={18} />}
            title={text.warnings(preview.warnings.length)}
          >
            <Box
              component="ul"
              m={0}
              pl="md"
              mah={140}
              tabIndex={0}
              style={{ overflowY: 'auto', overflowWrap: 'anywhere' }}
            >
              {preview.warnings.map((warning, index) => (
                <li key={index}>{warning}</li>
              ))}
            </Box>
          </Alert>
        )}
        {valid && preview.changes && (
          <ChangeList changes={preview.changes} counts={preview.changeCounts} maxHeight={260} />
        )}
        {valid && preview.impact && <ImpactView impact={preview.impact} />}
        <DialogButtons>
          <Button variant="default" onClick={cancel} data-autofocus>
            {words.cancel}
          </Button>
          <Button
            color={request.danger ? 'red' : undefined}
            disabled={!valid}
            loading={applying}
            onClick={apply}
          >
            {request.confirmLabel ?? words.confirm}
          </Button>
        </DialogButtons>
      </Stack>
    </Modal>
  );
}
