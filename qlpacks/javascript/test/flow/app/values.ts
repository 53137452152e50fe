export const SETTING = source();
