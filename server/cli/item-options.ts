import type { Command } from 'commander';

export interface ItemOptions {
  readonly page?: string;
  readonly button?: string;
  readonly apiRule?: string;
  readonly permission?: string;
}

export const withItemOptions = (command: Command): Command =>
  command
    .option('--page <key>', 'a page')
    .option('--button <name>', 'a button, such as "Customers#add"')
    .option('--api-rule <name>', 'an API rule, such as "GET /customers/**"')
    .option('--permission <code>', 'a permission');

export const itemOf = ({ page, button, apiRule, permission }: ItemOptions): ItemOptions => ({
  page,
  button,
  apiRule,
  permission,
});
