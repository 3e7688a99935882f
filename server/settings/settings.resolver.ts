import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { SettingsRecord } from '../decision/records.js';
import type { Context } from '../graphql/context.js';
import { Input } from '../graphql/decorators.js';
import { Requires } from '../graphql/requires.js';
import { parse } from '../policy/fields.js';
import { expectVersion } from '../writes/expect-version.js';
import { saveSettings, settingsFields, settingsOf } from './save-settings.js';
import { Settings, SettingsPayload, UpdateSettingsInput } from './settings.types.js';

@Resolver()
export class SettingsResolver {
  @Query(() => Settings, { description: 'The settings of the whole installation.' })
  @Requires('settings.read')
  settings(@Ctx() context: Context): SettingsRecord {
    return settingsOf(context.policy);
  }

  @Query(() => String, {
    description: "Doorward's public address, which is also the `iss` of its tokens.",
  })
  @Requires('any credential')
  issuer(@Ctx() context: Context): string {
    return context.services.config.url;
  }

  @Mutation(() => SettingsPayload, { description: 'Edits the settings.' })
  @Requires('settings.write')
  updateSettings(
    @Input(() => UpdateSettingsInput) input: UpdateSettingsInput,
    @Ctx() context: Context,
  ): Promise<SettingsPayload> {
    return context.write(input, (draft) => {
      expectVersion(settingsOf(draft), input.expectedVersion);
      return { settings: saveSettings(draft, parse(settingsFields, input)) };
    });
  }
}
