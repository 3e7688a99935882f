import { useEffect, useState } from 'react';
import { ReviewDialog, type Reviewed, type ReviewRequest } from './review-dialog';

interface OpenReview {
  request: ReviewRequest<Reviewed>;
  finish: (result: Reviewed | null) => void;
}

let show: (review: OpenReview) => void;

/**
 * Runs a mutation as a dry run, shows what it would do, and runs it for good once confirmed.
 * Gives the final payload, or null when the person went back.
 */
export function review<Result extends Reviewed>(
  request: ReviewRequest<Result>,
): Promise<Result | null> {
  // The dialog hands back only what `request.run` gave it, so the result's type holds.
  return new Promise((finish) => show({ request, finish } as unknown as OpenReview));
}

export function ReviewHost() {
  const [open, setOpen] = useState<OpenReview | null>(null);
  useEffect(() => {
    show = setOpen;
  }, []);
  if (!open) return null;
  return (
    <ReviewDialog
      request={open.request}
      onFinish={(result) => {
        setOpen(null);
        open.finish(result);
      }}
    />
  );
}
