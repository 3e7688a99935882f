import { InputType } from 'type-graphql';
import { Nullable } from './decorators.js';

@InputType({ description: 'A file of up to 32 MB. Give one of `text` and `base64`.' })
export class FileInput {
  @Nullable(() => String, "The file's name; its ending helps to tell the format.")
  name?: string | null;

  @Nullable(() => String, 'The content as text.')
  text?: string | null;

  @Nullable(() => String, 'The bytes as saved, in any usual encoding.')
  base64?: string | null;

  @Nullable(() => String, 'The encoding of the bytes, such as `gbk`, where it cannot be detected.')
  encoding?: string | null;
}
