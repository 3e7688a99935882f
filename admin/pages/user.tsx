export { UserScreen as default } from '@/screens/users/user-screen';
