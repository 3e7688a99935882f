export { SignInPageScreen as default } from '@/screens/sign-in-page/sign-in-page-screen';
