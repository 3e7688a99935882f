export const LOGOUT = 'logout';
