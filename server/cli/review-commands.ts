import { Option, type Command } from 'commander';
import { CHAINS, chainText, type Chain } from './chains.js';
import { EXIT } from './exit-codes.js';
import { itemOf, withItemOptions, type ItemOptions } from './item-options.js';
import { ask, askForAll, remoteCommand, type RemoteOptions } from './remote.js';
import { counted, report, say, withProgress } from './terminal.js';

interface WhoCanOptions extends RemoteOptions, ItemOptions {
  readonly csv?: boolean;
}

interface FindingsOptions extends RemoteOptions {
  readonly kind?: string;
  readonly exitCode?: boolean;
}

interface Holder {
  readonly username: string;
  readonly chains: readonly Chain[];
}

interface Finding {
  readonly kind: string;
  readonly message: string;
}

const WHO_CAN = `query ($input: ItemInput!, $after: String) {
  whoCan(input: $input, first: 1000, after: $after) {
    nodes { id username displayName ${CHAINS} }
    pageInfo { hasNextPage endCursor }
  }
}`;

const FINDINGS = `query ($application: String, $kind: FindingKind, $after: String) {
  findings(application: $application, kind: $kind, first: 1000, after: $after) {
    nodes { kind message item { kind application key } role { code } username endsAt }
    pageInfo { hasNextPage endCursor }
  }
}`;

async function whoCan(application: string, options: WhoCanOptions): Promise<void> {
  const variables = { input: { application, ...itemOf(options) } };
  if (options.csv) {
    const query = 'query ($input: ItemInput!) { exportWhoCan(input: $input) }';
    process.stdout.write(await withProgress('Searching', ask<string>(options, query, variables)));
    return;
  }
  const holders = await withProgress('Searching', askForAll<Holder>(options, WHO_CAN, variables));
  report(options, holders, () => {
    for (const { username, chains } of holders) {
      say(username, 'bold');
      for (const chain of chains) say(`  ${chainText({ ...chain, steps: chain.steps.slice(1) })}`);
    }
    say(`${counted(holders.length, 'user')}.`);
  });
}

async function findings(application: string | undefined, options: FindingsOptions): Promise<void> {
  const variables = { application, kind: options.kind?.toUpperCase() };
  const found = await withProgress('Searching', askForAll<Finding>(options, FINDINGS, variables));
  report(options, found, () => {
    found.forEach(({ kind, message }, index) => {
      if (kind !== found[index - 1]?.kind) say(kind, 'bold');
      say(`  ${message}`);
    });
    say(`${counted(found.length, 'finding')}.`);
  });
  if (options.exitCode && found.length > 0) process.exitCode = EXIT.found;
}

export function addReviewCommands(program: Command): void {
  withItemOptions(
    remoteCommand(
      program,
      'who-can <application>',
      'list who has a page, button, API rule or permission, and how',
    ),
  )
    .addOption(new Option('--csv', 'print the result as CSV').conflicts('json'))
    .action(whoCan);

  remoteCommand(program, 'findings [application]', 'list what in the policy deserves a look')
    .option('--kind <kind>', 'only this kind, such as SHADOWED_RULE')
    .option('--exit-code', 'exit with 4 if there are findings')
    .action(findings);
}
