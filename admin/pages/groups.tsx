export { GroupsScreen as default } from '@/screens/groups/groups-screen';
