import { Arg, Ctx, FieldResolver, ID, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { notFound } from '../errors/mistake.js';
import type { Context } from '../graphql/context.js';
import { NonNull, Nullable, Text } from '../graphql/decorators.js';
import { enumType } from '../graphql/enums.js';
import { Requires } from '../graphql/requires.js';
import { DateTime } from '../graphql/scalars.js';
import type { ImportKind, KeptFileEntity } from './kept-file.entity.js';
import { KEPT_PER_KIND, keptBytes, keptFilesOf } from './kept-files.js';

/** Content counts towards the size limit of an answer, so that one answer holds about 64 MB. */
const BYTES_PER_OBJECT = 64;

const ImportKindEnum = enumType<ImportKind>('ImportKind', 'What a file was imported as.', {
  PAGES: 'A route table, or buttons by page.',
  API_RULES: 'An OpenAPI document.',
});

@ObjectType('ImportedFile', { description: 'The original of a file that was imported.' })
@Requires('parent')
export class ImportedFileView {
  @NonNull(() => ID, 'Names it in `importedFile`.')
  id!: string;

  @NonNull(() => ImportKindEnum, 'What it was imported as.')
  kind!: ImportKind;

  @Nullable(() => String, 'The name that it was sent with.')
  name!: string | null;

  @NonNull(() => Int, 'In bytes.')
  size!: number;

  @NonNull(() => String, 'The SHA-256 of its bytes, in hexadecimal.')
  sha256!: string;

  @NonNull(() => DateTime, 'When it was imported.')
  importedAt!: number;

  @NonNull(() => String, 'The username, or the name of the API key.')
  importedBy!: string;
}

@Resolver(() => ImportedFileView)
export class ImportedFileResolver {
  @Query(() => [ImportedFileView], {
    description: `The files imported into an application, newest first: the last ${KEPT_PER_KIND} of each kind.`,
  })
  @Requires('applications.read or owner')
  async importedFiles(
    @Text('application', "The application's code.") application: string,
    @Arg('kind', () => ImportKindEnum, { nullable: true, description: 'Only files of this kind.' })
    kind: ImportKind | null | undefined,
    @Ctx() context: Context,
  ): Promise<KeptFileEntity[]> {
    const { id } = context.lookup.one('application', application);
    const files = await keptFilesOf(context.services.database.reader, id);
    return files.filter((file) => kind == null || file.kind === kind);
  }

  @Query(() => ImportedFileView, {
    nullable: true,
    description: 'One imported file, if it is still kept.',
  })
  @Requires('applications.read or owner')
  async importedFile(
    @Text('application', "The application's code.") application: string,
    @Arg('id', () => ID, { description: "The file's id." }) id: string,
    @Ctx() context: Context,
  ): Promise<KeptFileEntity | undefined> {
    return (await this.importedFiles(application, null, context)).find((file) => file.id === id);
  }

  @FieldResolver(() => String, { description: 'The bytes, exactly as they were sent.' })
  async base64(@Root() file: KeptFileEntity, @Ctx() context: Context): Promise<string> {
    context.countObjects(Math.ceil(file.size / BYTES_PER_OBJECT));
    const bytes = await keptBytes(context.services.database.reader, file);
    if (!bytes) throw notFound('The file is no longer kept.');
    return bytes.toString('base64');
  }
}
