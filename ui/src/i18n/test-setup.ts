import { LANGUAGES, loadLanguage } from './catalogue';

await Promise.all(LANGUAGES.map(loadLanguage));
