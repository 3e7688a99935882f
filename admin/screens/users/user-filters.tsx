import { Select } from '@mantine/core';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { SearchBox } from '@/parts/search-box';
import { GroupPicker, SingleRolePicker } from '@/parts/pickers';
import { useText } from './messages';

export function UserFilters() {
  const text = useText();
  const words = useWords();
  const url = useUrl();
  const filter = (parameter: string, label: string) => ({
    'aria-label': label,
    placeholder: label,
    value: url[parameter] ?? null,
    onChange: (value: string | null) => setUrl({ [parameter]: value, after: null }),
    clearable: true,
    clearButtonProps: { 'aria-label': words.remove },
    flex: '1 1 110px',
    maw: 200,
  });
  return (
    <>
      <SearchBox label={text.search} />
      <SingleRolePicker {...filter('role', text.role)} />
      <GroupPicker {...filter('group', text.group)} />
      <Select
        {...filter('status', words.status)}
        data={[
          { value: 'enabled', label: words.enabled },
          { value: 'disabled', label: words.disabled },
        ]}
      />
    </>
  );
}
