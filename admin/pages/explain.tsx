export { ExplainScreen as default } from '@/screens/explain/explain-screen';
