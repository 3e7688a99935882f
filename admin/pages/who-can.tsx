export { WhoCanScreen as default } from '@/screens/who-can/who-can-screen';
