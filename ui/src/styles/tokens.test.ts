import { describe, expect, test } from 'vitest';
import tokens from './tokens.css?raw';

const TONES = ['accent', 'good', 'warn', 'bad'];
const INKS = ['text', 'muted', ...TONES];
const BACKGROUNDS = ['bg', 'panel', 'raised', 'hover', 'field', ...TONES.map((tone) => `${tone}-soft`)];

/** Relative luminance, as WCAG 2 defines it. */
function luminance(theme: string, token: string): number {
  const hex = new RegExp(`data-theme='${theme}'[^}]*?--${token}: #([0-9a-f]{6});`).exec(tokens)?.[1];
  if (!hex) throw new Error(`the ${theme} theme has no --${token}`);
  const linear = (offset: number) => {
    const channel = parseInt(hex.slice(offset, offset + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(0) + 0.7152 * linear(2) + 0.0722 * linear(4);
}

describe.each(['dark', 'light'])('in the %s theme', (theme) => {
  function expectContrast(ink: string, backgrounds: string[], least: number) {
    for (const background of backgrounds) {
      const pair = [ink, background].map((token) => luminance(theme, token) + 0.05);
      expect(Math.max(...pair) / Math.min(...pair), `${ink} on ${background}`).toBeGreaterThanOrEqual(least);
    }
  }

  test.each(INKS)('%s can be read on every background', (ink) => expectContrast(ink, BACKGROUNDS, 4.5));
  test('a solid button can be read', () => expectContrast('on-solid', [...TONES, 'accent-hover'], 4.5));
  test('the edge of an input can be seen', () => expectContrast('line-control', ['field', 'bg', 'panel'], 3));
});
