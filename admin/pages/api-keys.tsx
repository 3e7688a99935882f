export { ApiKeysScreen as default } from '@/screens/api-keys/api-keys-screen';
