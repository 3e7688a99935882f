export { ExclusiveRolesScreen as default } from '@/screens/exclusive-roles/exclusive-roles-screen';
