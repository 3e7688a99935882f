export { RolesScreen as default } from '@/screens/roles/roles-screen';
