import './i18n/system-locale';
import { mount } from 'svelte';
import App from './App.svelte';
import { followConnection } from './backend/app.svelte';
import { attach } from './backend/door';
import { followPreferences } from './backend/preferences.svelte';
import './styles/index.css';

const target = document.getElementById('app');
if (!target) throw new Error('index.html has no #app element');

const [windowRoute] = await Promise.all([
  attach(),
  followPreferences(),
  followConnection(),
  // Otherwise ș and ț are blank for the first frames, until their part of the font has been asked for.
  Promise.allSettled([...document.fonts].map((font) => font.load())),
]);
mount(App, { target, props: { windowRoute } });
