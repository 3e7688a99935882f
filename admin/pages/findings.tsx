export { FindingsScreen as default } from '@/screens/findings/findings-screen';
