export { ExplorerScreen as default } from '@/screens/explorer/explorer-screen';
