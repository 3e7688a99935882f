import { Button, Group, Modal, Text } from '@mantine/core';
import Router from 'next/router';
import { useEffect, useState } from 'react';
import { useText } from './messages';
import { wouldLoseEdits } from './unsaved-edits';

export interface NavigateOptions {
  /** Leaves no step for the Back button. */
  replace?: boolean;
  /** Skips the warning, for a move that follows a save or a delete. */
  force?: boolean;
}

let askBefore = (leave: () => void): void => leave();

/** Every move inside the console comes through here, so that none drops unsaved edits unasked. */
export function navigate(to: string, { replace, force }: NavigateOptions = {}): void {
  const shallow = to.split('?')[0] === Router.pathname;
  const go = () => void Router[replace ? 'replace' : 'push'](to, undefined, { shallow });
  if (!force && wouldLoseEdits(Router.asPath, to)) askBefore(go);
  else go();
}

/** The question that `navigate` and the Back button ask. */
export function LeaveDialog() {
  const text = useText();
  const [pending, setPending] = useState<{ leave: () => void } | null>(null);

  useEffect(() => {
    askBefore = (leave) => setPending({ leave });
    let agreed = false;
    let entry: unknown = history.state;
    Router.events.on('routeChangeComplete', () => (entry = history.state));
    Router.beforePopState(({ as }) => {
      const here = Router.basePath + Router.asPath;
      if (agreed || !wouldLoseEdits(here, as)) {
        agreed = false;
        return true;
      }
      // The browser has already moved: step onto this screen again while the question is open.
      history.pushState(entry, '', here);
      askBefore(() => {
        agreed = true;
        history.back();
      });
      return false;
    });
  }, []);

  if (!pending) return null;
  const stay = () => setPending(null);
  return (
    <Modal opened onClose={stay} title={text.title} zIndex={400} size="sm">
      <Text size="sm">{text.body}</Text>
      <Group justify="flex-end" mt="lg">
        <Button variant="default" onClick={stay} data-autofocus>
          {text.stay}
        </Button>
        <Button
          color="red"
          onClick={() => {
            stay();
            pending.leave();
          }}
        >
          {text.leave}
        </Button>
      </Group>
    </Modal>
  );
}
