import { InputType, Int, ObjectType } from 'type-graphql';
import type { JsonObject, PageRecord } from '../decision/records.js';
import { connectionType } from '../graphql/connection.js';
import { NonNull, Nullable } from '../graphql/decorators.js';
import { ExpectedVersion, Payload, WriteInput, WritePayload } from '../graphql/payload.js';
import { RecordView } from '../graphql/record-view.js';
import { Requires } from '../graphql/requires.js';
import { JsonScalar } from '../graphql/scalars.js';

@ObjectType({ description: "A node of an application's menu and route tree." })
@Requires('applications.read or owner')
export class Page extends RecordView {
  @NonNull(() => String, 'Unique in the application. Imports match pages by it.')
  key!: string;

  @Nullable(() => String, "Absolute, relative to the parent's, or an external address.")
  path!: string | null;

  @Nullable(() => String, "The route's name.")
  name!: string | null;

  @Nullable(() => String, 'What the front end renders.')
  component!: string | null;

  @Nullable(() => String, 'Where the route leads instead.')
  redirect!: string | null;

  @Nullable(() => JsonScalar, 'Free-form data for the front end, such as title and icon.')
  meta!: JsonObject | null;

  @NonNull(() => JsonScalar, 'Every other field that the page was imported with.')
  extra!: JsonObject;
}

export const PageConnection = connectionType('Page', () => Page);

@InputType()
abstract class PageFieldsInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @Nullable(
    () => String,
    'Unique in the application. For a new page, by default its name, else its full path.',
  )
  key?: string | null;

  @Nullable(() => String, "Absolute, relative to the parent's, or an external address.")
  path?: string | null;

  @Nullable(() => String, "The route's name.")
  name?: string | null;

  @Nullable(() => String, 'What the front end renders.')
  component?: string | null;

  @Nullable(() => String, 'Where the route leads instead.')
  redirect?: string | null;

  @Nullable(() => JsonScalar, 'Free-form data for the front end, such as title and icon.')
  meta?: JsonObject | null;

  @Nullable(() => JsonScalar, 'Further fields to hand to the front end.')
  extra?: JsonObject | null;
}

@InputType({ description: 'A new page.' })
export class CreatePageInput extends PageFieldsInput {
  @Nullable(() => String, "The parent's key. By default the page is a top-level one.")
  parent?: string | null;

  @Nullable(() => Int, 'Its place among its siblings, from 0. By default the last.')
  index?: number | null;
}

@InputType({ description: 'Omitted fields stay as they are.' })
export class UpdatePageInput extends PageFieldsInput {
  @NonNull(() => String, "The page's present key.")
  page!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'Names a page.' })
export class PageInput extends WriteInput {
  @NonNull(() => String, "The application's code.")
  application!: string;

  @NonNull(() => String, "The page's key.")
  page!: string;

  @ExpectedVersion()
  expectedVersion?: number | null;
}

@InputType({ description: 'A new place for a page and all under it.' })
export class MovePageInput extends PageInput {
  @Nullable(() => String, "The new parent's key. Null is the top level; omitted, the parent stays.")
  parent?: string | null;

  @Nullable(() => Int, 'Its place among its new siblings once moved, from 0. By default the last.')
  index?: number | null;
}

@Payload('The outcome of a change to a page.')
export class PagePayload extends WritePayload {
  @Nullable(() => Page, 'The page afterwards.')
  page!: PageRecord;
}
