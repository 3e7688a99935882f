import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { DecisionTab } from './decision-tab';
import { MenuTab } from './menu-tab';
import { useText } from './messages';

export function ExplainScreen() {
  const text = useText();
  return (
    <>
      <PageHeader title={text.title} description={text.description} />
      <UrlTabs
        keep={['application', 'user']}
        tabs={[
          { value: 'decision', label: text.decision, content: <DecisionTab /> },
          { value: 'menu', label: text.menu, content: <MenuTab /> },
        ]}
      />
    </>
  );
}
