import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { StartupError } from '../errors/startup-error.js';
import { addDecisionCommands } from './decision-commands.js';
import { EXIT, EXIT_HELP } from './exit-codes.js';
import { addImportCommands } from './import-commands.js';
import { addPolicyCommands } from './policy-commands.js';
import { addReviewCommands } from './review-commands.js';
import { addStoreCommands } from './store-commands.js';

const PACKAGE = new URL('../../../package.json', import.meta.url);

const ENVIRONMENT_HELP = `
Environment:
  DOORWARD_URL      the server, unless --url is given
  DOORWARD_API_KEY  the API key for commands that talk to it
A file named - is read from standard input.`;

/** It exits outright: after a failed start, the port and the stores may still be open. */
async function runServer(): Promise<void> {
  try {
    const { readConfig } = await import('../config/config.js');
    const { serve } = await import('../serve.js');
    await serve(readConfig(process.env));
    process.exit(0);
  } catch (error) {
    console.error(error instanceof StartupError ? `doorward: ${error.message}` : error);
    process.exit(EXIT.no);
  }
}

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(PACKAGE, 'utf8')) as { version: string };
  const program = new Command('doorward')
    .description('Single sign-on and permissions, down to the menu, the button and the API route.')
    .version(version)
    .exitOverride()
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage()}`.replace(' [options]', ''),
    })
    .addHelpText('after', `${ENVIRONMENT_HELP}\n${EXIT_HELP}`);

  program
    .command('serve')
    .description('run the server, with the DOORWARD_ settings of the environment')
    .action(runServer);
  addPolicyCommands(program.commandsGroup('Change the policy:'));
  addImportCommands(program);
  addDecisionCommands(program.commandsGroup('Ask about it:'));
  addReviewCommands(program);
  addStoreCommands(program.commandsGroup("On the store itself, with the server's settings:"));
  return program;
}
