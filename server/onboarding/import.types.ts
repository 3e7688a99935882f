import { InputType, Int } from 'type-graphql';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { FileInput } from '../graphql/file-input.js';
import { Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import type { FieldMapping } from '../import/routes/route-table.js';

const WARNINGS = 'What was left out, guessed or kept, and why.';

@InputType({ description: "A route table's own field names, where they are not recognised." })
export class FieldMappingInput implements FieldMapping {
  @Nullable(
    () => String,
    'The dotted path from the top of the file to the routes, such as `result.menus`.',
  )
  list?: string | null;

  @Nullable(() => String, "The field with a page's path.")
  path?: string | null;

  @Nullable(() => String, "The field with a page's name.")
  name?: string | null;

  @Nullable(() => String, "The field with a page's component.")
  component?: string | null;

  @Nullable(() => String, "The field with a page's redirect.")
  redirect?: string | null;

  @Nullable(() => String, "The field with a page's children.")
  children?: string | null;

  @Nullable(() => String, "In a flat list, the field with a row's id.")
  id?: string | null;

  @Nullable(() => String, "In a flat list, the field with the id of a row's parent.")
  parentId?: string | null;

  @Nullable(() => String, "The field, on a page or in its `meta`, that lists the page's buttons.")
  buttons?: string | null;

  @Nullable(() => String, "The field with a button's code.")
  buttonCode?: string | null;

  @Nullable(() => String, 'What marks a node as a button, such as `menuType=2`.')
  buttonType?: string | null;
}

@InputType({ description: 'A file to import into an application.' })
export class ImportInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => FileInput, 'A route table, or an OpenAPI document.')
  file!: FileInput;

  @Nullable(
    () => Boolean,
    'Delete what the file lacks, with its grants. Without this, nothing is deleted.',
    false,
  )
  prune?: boolean | null;

  @Nullable(() => FieldMappingInput, "For pages: the file's own field names.")
  mapping?: FieldMappingInput | null;

  @Nullable(
    () => String,
    "For API rules: the prefix of every pattern, in place of the document's. `/` for none.",
  )
  basePath?: string | null;

  @Nullable(
    () => Boolean,
    'For API rules: make a new rule ANONYMOUS if its operation has no security.',
    false,
  )
  anonymousWithoutSecurity?: boolean | null;

  @Nullable(() => Boolean, 'For API rules: make the permissions `TAG.read` and `TAG.write`.', false)
  permissionsPerTag?: boolean | null;
}

@InputType({ description: 'A list of users to import.' })
export class ImportUsersInput extends WriteInput {
  @NonNull(() => FileInput, 'CSV or xlsx, with a header row in English or Chinese.')
  file!: FileInput;

  @Nullable(
    () => String,
    "The name of a workbook's sheet. By default, the one that looks most like a user list.",
  )
  sheet?: string | null;

  @Nullable(
    () => Boolean,
    "Let a blank cell clear a user's value, roles or groups. By default it changes nothing.",
    false,
  )
  clearBlanks?: boolean | null;
}

@Payload('The outcome of importing a route table. The counts are of what the file holds.')
export class ImportPagesPayload extends WritePayload {
  @NonNull(() => Int, 'The nodes that are not buttons.')
  pageCount!: number;

  @NonNull(() => Int, 'Each code on each page.')
  buttonCount!: number;

  @NonNull(() => [String], WARNINGS)
  warnings!: readonly string[];
}

@Payload('The outcome of importing an OpenAPI document.')
export class ImportApiRulesPayload extends WritePayload {
  @NonNull(() => Int, 'The operations that the file holds.')
  ruleCount!: number;

  @NonNull(() => [String], WARNINGS)
  warnings!: readonly string[];
}

@Payload(
  'The outcome of importing users. The `field` of an error in a cell is `["file", row, column]`.',
)
export class ImportUsersPayload extends WritePayload {
  @NonNull(() => Int, 'The users that the file holds.')
  userCount!: number;

  @NonNull(() => [String], WARNINGS)
  warnings!: readonly string[];
}
