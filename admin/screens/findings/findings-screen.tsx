import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { PageHeader } from '@/parts/page-header';
import { ApplicationPicker } from '@/parts/pickers';
import { UrlTabs } from '@/parts/url-tabs';
import { FindingTable } from './finding-table';
import { useText } from './messages';
import { UnmatchedTable } from './unmatched-table';

export function FindingsScreen() {
  const text = useText();
  const words = useWords();
  return (
    <>
      <PageHeader title={text.title} description={text.intro}>
        <ApplicationPicker
          aria-label={words.application}
          placeholder={words.anyApplication}
          clearable
          w={240}
          value={useUrl().application ?? null}
          onChange={(application) => setUrl({ application, after: null })}
        />
      </PageHeader>
      <UrlTabs
        keep={['application']}
        tabs={[
          { value: 'policy', label: text.policy, content: <FindingTable /> },
          { value: 'unmatched', label: text.unmatched, content: <UnmatchedTable /> },
        ]}
      />
    </>
  );
}
