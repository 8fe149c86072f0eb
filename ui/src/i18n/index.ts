export { LANGUAGES, loadLanguage, type Language } from './catalogue';
export type { MessageKey } from './keys';
export { language, locale, setLanguage } from './language.svelte';
export { isMessageKey, t, type MessageValues } from './translate';
