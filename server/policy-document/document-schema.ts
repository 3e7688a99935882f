import { z } from 'zod';
import { apiRuleFields } from '../api-rules/save-api-rule.js';
import { applicationFields } from '../applications/save-application.js';
import { exclusiveRolesField } from '../delegation/exclusive-roles.js';
import { groupFields } from '../groups/save-group.js';
import { expectationsSchema } from '../insight/expectations.js';
import { buttonFields } from '../pages/save-button.js';
import { pageFields } from '../pages/save-page.js';
import { permissionFields } from '../permissions/save-permission.js';
import { roleFields } from '../roles/save-role.js';
import { settingsFields } from '../settings/save-settings.js';
import { importedPasswordHash } from '../users/passwords.js';
import { userFields } from '../users/save-user.js';

const list = <S extends z.ZodType>(item: S, description: string): z.ZodOptional<z.ZodArray<S>> =>
  z.array(item).optional().describe(description);

/** YAML reads an unquoted 13800000000 as a number. */
const orDigits = <S extends z.ZodType>(text: S): z.ZodType<z.output<S>> =>
  z
    .preprocess((value) => (Number.isSafeInteger(value) ? String(value) : value), text)
    .meta({ type: ['string', 'integer'] });

const button = buttonFields.required({ code: true }).strict();

export interface DocumentPage extends z.output<typeof pageFields> {
  buttons?: z.output<typeof button>[];
  children?: DocumentPage[];
}

const page: z.ZodType<DocumentPage> = z.strictObject({
  ...pageFields.shape,
  buttons: list(button, 'In order. A permission names one as "PageKey#code".'),
  get children(): z.ZodType<DocumentPage[] | undefined> {
    return z.array(page).optional();
  },
});

const application = applicationFields
  .required({ code: true })
  .extend({
    pages: list(
      page,
      "The page tree, in order. A page's key is by default its name, else its full path.",
    ),
    apiRules: list(
      apiRuleFields.required({ method: true, pattern: true }).strict(),
      'Buttons and permissions name a rule as "METHOD pattern".',
    ),
    permissions: list(
      permissionFields.required({ code: true }).strict(),
      'A role names one as "application:code".',
    ),
  })
  .strict();

const user = userFields
  .extend({
    username: orDigits(userFields.shape.username.unwrap()),
    phone: orDigits(userFields.shape.phone.unwrap().unwrap()).nullish(),
    password: z.string().optional().describe('Write-only. It counts only while the user has none.'),
    passwordHash: importedPasswordHash
      .optional()
      .describe('Write-only: a bcrypt hash. It counts only while the user has no password.'),
  })
  .strict()
  .refine(({ password, passwordHash }) => password === undefined || passwordHash === undefined, {
    error: 'Give a password or its hash, not both.',
    path: ['passwordHash'],
  });

export const documentSchema = z.strictObject({
  $schema: z.string().optional().describe('For editors. Doorward ignores it.'),
  version: z.literal([1, '1'], 'Must be 1.').optional().describe('The version of this format.'),
  settings: settingsFields.strict().optional(),
  applications: list(application, 'Applications, each with its pages, API rules and permissions.'),
  roles: list(roleFields.required({ code: true }).strict(), 'Sets of permissions and other roles.'),
  exclusiveRoles: exclusiveRolesField
    .optional()
    .describe('Sets of roles of which no user may hold two. The list replaces the stored one.'),
  groups: list(
    groupFields.required({ code: true }).strict(),
    'Members hold the roles of a group and of its ancestors.',
  ),
  users: list(user, 'People, with their roles and groups.'),
  expectations: expectationsSchema
    .optional()
    .describe('What must hold once the document is applied. They are not stored.'),
});

export type PolicyDocument = z.output<typeof documentSchema>;
export type DocumentApplication = z.output<typeof application>;
export type DocumentUser = z.output<typeof user>;
