// Writes the type of every message key from the Romanian catalogue, so that a new area is only two new files.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const areas = readdirSync(new URL('../src/locales/ro', import.meta.url)).filter((name) => name.endsWith('.json'));
const keys = areas.map((area) => `\n  | keyof typeof import('../locales/ro/${area}')`).join('');
const source = `// Written by scripts/message-keys.js.\nexport type MessageKey =${keys};\n`;

// Cargo watches src/, so a needless write would rebuild the app.
const target = new URL('../src/i18n/keys.d.ts', import.meta.url);
if (!existsSync(target) || readFileSync(target, 'utf8') !== source) writeFileSync(target, source);
