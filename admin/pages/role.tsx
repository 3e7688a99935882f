export { RoleScreen as default } from '@/screens/roles/role-screen';
