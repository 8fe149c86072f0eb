import './i18n/system-locale';
import { mount, tick } from 'svelte';
import App from './App.svelte';
import { followConnection } from './backend/app.svelte';
import { attach, whenAnswered } from './backend/door';
import { followPreferences, preferences } from './backend/preferences.svelte';
import { loadLanguage, setLanguage } from './i18n';
import { drawTheRest } from './kit/Later.svelte';
import './styles/index.css';

/** A window that is out of sight has no first frame. */
const FIRST_FRAME_PATIENCE_MS = 1000;

const target = document.getElementById('app');
if (!target) throw new Error('index.html has no #app element');

async function takeUpLanguage(): Promise<void> {
  await followPreferences();
  const { language } = preferences();
  await loadLanguage(language).then(() => setLanguage(language), reportError);
}

const [, , windowRoute] = await Promise.all([
  takeUpLanguage(),
  followConnection(),
  attach(),
  // Otherwise these are blank for the first frames, until their parts of the font have been asked for.
  document.fonts.load('1em Inter', 'a-ș').catch(reportError),
]);
mount(App, { target, props: { windowRoute } });

const patience = new Promise((over) => setTimeout(over, FIRST_FRAME_PATIENCE_MS));
// A timer set in a frame runs once that frame is painted.
const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
await Promise.race([tick().then(whenAnswered).then(painted).then(painted), patience]);
drawTheRest();
document.fonts.forEach((font) => void font.load().catch(reportError));
