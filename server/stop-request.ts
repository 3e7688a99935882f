const PARENT_CHECK_INTERVAL = 250;
const firstParent = process.ppid;

/**
 * Resolves on SIGTERM or SIGINT. npm passes those only to the shell in which it runs a command, and
 * some shells just die of them. So if npm's script ends in `command`, losing that shell counts too.
 */
export function stopRequested(command: RegExp): Promise<unknown> {
  return new Promise((resolve) => {
    process.on('SIGTERM', resolve).on('SIGINT', resolve);
    if (!command.test(process.env.npm_lifecycle_script ?? '')) return;
    setInterval(() => {
      if (process.ppid !== firstParent) resolve(undefined);
    }, PARENT_CHECK_INTERVAL).unref();
  });
}
