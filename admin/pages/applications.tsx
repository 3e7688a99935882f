export { ApplicationsScreen as default } from '@/screens/applications/applications-screen';
