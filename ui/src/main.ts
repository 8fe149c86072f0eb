import { mount } from 'svelte';
import App from './App.svelte';
import './styles/index.css';

const target = document.getElementById('app');
if (!target) throw new Error('index.html has no #app element');

// Otherwise ș and ț are blank for the first frames, until their part of the font has been asked for.
await Promise.allSettled([...document.fonts].map((font) => font.load()));
mount(App, { target });
