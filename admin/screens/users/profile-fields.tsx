import { Checkbox, PasswordInput, SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { UserRowFragment } from '@/generated/graphql';
import { useText } from './messages';

type Profile = Record<'username' | 'displayName' | 'email' | 'phone', string>;

export const profileOf = (user?: UserRowFragment): Profile => ({
  username: user?.username ?? '',
  displayName: user?.displayName ?? '',
  email: user?.email ?? '',
  phone: user?.phone ?? '',
});

export const profileInput = ({ username, displayName, email, phone }: Profile) => ({
  username,
  displayName: displayName || null,
  email: email || null,
  phone: phone || null,
});

export function ProfileFields<Values extends Profile>({
  form,
}: {
  form: UseFormReturnType<Values>;
}) {
  const text = useText();
  return (
    <SimpleGrid cols={{ xs: 2 }}>
      <TextInput
        label={text.username}
        required
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('username')}
      />
      <TextInput label={text.displayName} {...form.getInputProps('displayName')} />
      <TextInput
        label={text.email}
        type="email"
        autoComplete="off"
        {...form.getInputProps('email')}
      />
      <TextInput
        label={text.phone}
        type="tel"
        autoComplete="off"
        {...form.getInputProps('phone')}
      />
    </SimpleGrid>
  );
}

interface Password {
  password: string;
  mustChangePassword: boolean;
}

export function PasswordFields<Values extends Password>({
  form,
  hint,
}: {
  form: UseFormReturnType<Values>;
  hint: string;
}) {
  const text = useText();
  return (
    <>
      <PasswordInput
        label={text.password}
        description={hint}
        autoComplete="new-password"
        data-autofocus
        visibilityToggleButtonProps={{ 'aria-label': text.showPassword }}
        {...form.getInputProps('password')}
      />
      {form.values.password && (
        <Checkbox
          label={text.mustChange}
          {...form.getInputProps('mustChangePassword', { type: 'checkbox' })}
        />
      )}
    </>
  );
}
