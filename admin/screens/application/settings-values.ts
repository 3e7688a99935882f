import { codesOf, linesOf, orNull } from '@/forms/values';
import type { ApplicationDetailsFragment, UpdateApplicationInput } from '@/generated/graphql';

export function settingsOf(application: ApplicationDetailsFragment) {
  const { name, resourceId, access, publicClient, ignoreCase, singleSession, requireMfa } =
    application;
  return {
    name,
    resourceId,
    access,
    publicClient,
    ignoreCase,
    singleSession,
    requireMfa,
    description: application.description ?? '',
    icon: application.icon ?? '',
    frontendUrl: application.frontendUrl ?? '',
    backendUrl: application.backendUrl ?? '',
    backchannelLogoutUri: application.backchannelLogoutUri ?? '',
    redirectUris: application.redirectUris.join('\n'),
    postLogoutRedirectUris: application.postLogoutRedirectUris.join('\n'),
    audiences: codesOf(application.audiences),
    roles: codesOf(application.roles),
    tokenLifetime: application.tokenLifetime / 60,
    idleTimeout: application.idleTimeout / 60,
  };
}

type Settings = ReturnType<typeof settingsOf>;
type Changes = Omit<UpdateApplicationInput, 'application'>;

function inputOf(settings: Settings): Changes {
  return {
    ...settings,
    description: orNull(settings.description),
    icon: orNull(settings.icon),
    frontendUrl: orNull(settings.frontendUrl),
    backendUrl: orNull(settings.backendUrl),
    backchannelLogoutUri: orNull(settings.backchannelLogoutUri),
    redirectUris: linesOf(settings.redirectUris),
    postLogoutRedirectUris: linesOf(settings.postLogoutRedirectUris),
    tokenLifetime: Math.round(settings.tokenLifetime * 60),
    idleTimeout: Math.round(settings.idleTimeout * 60),
  };
}

/** Only what was edited: an owner sees just part of some lists, and must not write that part back. */
export function changesBetween(before: Settings, after: Settings): Changes {
  const old: Record<string, unknown> = inputOf(before);
  return Object.fromEntries(
    Object.entries(inputOf(after)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(old[name]),
    ),
  );
}
