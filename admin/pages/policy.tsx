export { PolicyScreen as default } from '@/screens/policy/policy-screen';
