import { Option, type Command } from 'commander';
import { CHAINS, chainText, type Chain } from './chains.js';
import { EXIT } from './exit-codes.js';
import { readGiven } from './given-file.js';
import { itemOf, withItemOptions, type ItemOptions } from './item-options.js';
import { ask, remoteCommand, type RemoteOptions } from './remote.js';
import { report, say } from './terminal.js';

interface CheckOptions extends RemoteOptions {
  readonly user?: string;
  readonly token?: string;
}

interface ExplainOptions extends RemoteOptions, ItemOptions {
  readonly user?: string;
  readonly role?: string;
}

interface Verdict {
  readonly allowed: boolean;
  readonly reason: string;
}

interface Explanation extends Verdict {
  readonly failedStep: string | null;
  readonly pathProblem: string | null;
  readonly rules: readonly {
    readonly apiRule: { method: string; pattern: string; authType: string };
    readonly won: boolean;
    readonly lostOn: string | null;
    readonly onlyIgnoringCase: boolean;
  }[];
  readonly chains: readonly Chain[];
  readonly wouldGrant: readonly { code: string }[];
}

const CHECK = `query ($input: AuthorizeInput!) {
  authorize(input: $input) { allowed reason status subject { id username } }
}`;

const EXPLAIN = `query ($input: ExplainInput!) {
  explain(input: $input) {
    allowed reason failedStep pathProblem
    rules { apiRule { method pattern authType } won lostOn onlyIgnoringCase }
    ${CHAINS}
    wouldGrant { code }
  }
}`;

const USER = ['--user <name>', 'a username or UUID'] as const;

const showVerdict = ({ allowed, reason }: Verdict): void =>
  say(`${allowed ? 'allowed' : 'denied'}: ${reason}`, allowed ? 'green' : 'red');

function showExplanation(explanation: Explanation): void {
  const { failedStep, pathProblem, rules, chains, wouldGrant } = explanation;
  showVerdict(explanation);
  if (failedStep) say(`Failed step: ${failedStep}`);
  if (pathProblem) say(pathProblem);
  if (rules.length > 0) say('Matching rules:', 'bold');
  for (const { apiRule, won, lostOn, onlyIgnoringCase } of rules) {
    const fate = won ? 'wins' : `loses on ${lostOn?.toLowerCase()}`;
    const note = onlyIgnoringCase ? ', ignoring case' : '';
    say(`  ${apiRule.method} ${apiRule.pattern} (${apiRule.authType}) ${fate}${note}`);
  }
  if (chains.length > 0) say('Granted through:', 'bold');
  for (const chain of chains) say(`  ${chainText(chain)}`);
  if (wouldGrant.length > 0) {
    say(`Roles that would grant it: ${wouldGrant.map(({ code }) => code).join(', ')}`);
  }
}

async function check(
  resourceId: string,
  method: string,
  path: string,
  options: CheckOptions,
): Promise<void> {
  const token = options.token === '-' ? (await readGiven('-')).toString().trim() : options.token;
  const input = { resourceId, method, path, user: options.user, token };
  const decision = await ask<Verdict>(options, CHECK, { input });
  report(options, decision, showVerdict);
  if (!decision.allowed) process.exitCode = EXIT.no;
}

async function explain(
  application: string,
  method: string | undefined,
  path: string | undefined,
  options: ExplainOptions,
): Promise<void> {
  const { user, role } = options;
  const input = { application, method, path, user, role, ...itemOf(options) };
  const explanation = await ask<Explanation>(options, EXPLAIN, { input });
  report(options, explanation, showExplanation);
  if (!explanation.allowed) process.exitCode = EXIT.no;
}

export function addDecisionCommands(program: Command): void {
  remoteCommand(program, 'check <resource-id> <method> <path>', 'ask for one decision')
    .option(...USER)
    .addOption(
      new Option('--token <token>', 'an access token; - reads standard input').conflicts('user'),
    )
    .action(check);

  withItemOptions(
    remoteCommand(
      program,
      'explain <application> [method] [path]',
      'show why a request, page or button is allowed or denied',
    ),
  )
    .option(...USER)
    .addOption(new Option('--role <code>', 'somebody who holds only this role').conflicts('user'))
    .action(explain);
}
