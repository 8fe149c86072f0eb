import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let drawing: typeof import('./drawing');
let drawn: string[];
let frame: (() => void) | undefined;

const view = (name: string) => ({ isBook: name === 'book', draw: () => drawn.push(name) });
const [book, list, ticket] = [view('book'), view('list'), view('ticket')];

/** Runs a frame that takes this long to paint, and gives what it drew. */
function paint(milliseconds: number) {
  const run = frame;
  [drawn, frame] = [[], undefined];
  run?.();
  vi.setSystemTime(Date.now() + milliseconds);
  vi.runAllTimers();
  return drawn;
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout'] });
  vi.stubGlobal('performance', { now: () => Date.now() });
  vi.stubGlobal('requestAnimationFrame', (step: () => void) => (frame = step));
  vi.resetModules();
  drawing = await import('./drawing');
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function slowDown(frames = 10) {
  for (let frame = 0; frame < frames; frame++) {
    drawing.drawSoon(book);
    paint(30);
  }
}

test('the ticket changes with a book that moves now and then, however slow the frames', () => {
  for (const [frames, rest] of [
    [3, 0],
    [20, 1000],
  ] as const) {
    slowDown(frames);
    paint(rest);
    [book, ticket].forEach(drawing.drawSoon);
    expect(paint(30)).toEqual(['book', 'ticket']);
  }
});

test('while frames are quick, each draws everything once', () => {
  for (let round = 0; round < 20; round++) {
    [list, book, list, ticket].forEach(drawing.drawSoon);
    drawing.makeWay();
    expect(paint(10)).toEqual(['list', 'book', 'ticket']);
  }
  expect(frame).toBeUndefined();
});

test('while they are slow, a book that never rests goes first and starves nothing', () => {
  slowDown();
  [list, ticket].forEach(drawing.drawSoon);
  const frames = Array.from({ length: 7 }, () => {
    drawing.drawSoon(book);
    return paint(50).join();
  });
  expect(frames).toEqual(['book', 'book', 'book', 'list', 'book', 'ticket', 'book']);
});

test('keys that never stop hold the book back for half of the time at most', () => {
  slowDown();
  const frames = Array.from({ length: 8 }, () => {
    drawing.makeWay();
    drawing.drawSoon(book);
    return paint(30).join();
  });
  expect(frames).toEqual(['', '', 'book', 'book', '', '', 'book', 'book']);
});

test('one quick frame among slow ones does not put everything into the next', () => {
  slowDown();
  const quickFrames = (count: number) => {
    for (let frame = 0; frame < count; frame++) {
      drawing.drawSoon(book);
      paint(1);
    }
    [book, list].forEach(drawing.drawSoon);
    return paint(1);
  };
  expect(quickFrames(1)).toEqual(['book']);
  expect(quickFrames(30)).toEqual(['book', 'list']);
});

test('one slow frame among quick ones does not make the ticket wait', () => {
  for (const milliseconds of [...Array<number>(12).fill(5), 40]) {
    drawing.drawSoon(book);
    paint(milliseconds);
  }
  [book, ticket].forEach(drawing.drawSoon);
  expect(paint(5)).toEqual(['book', 'ticket']);
});

test.each([10, 70])('an answer that comes after %i ms has one frame to itself', (wait) => {
  slowDown();
  drawing.makeWay();
  paint(wait);
  drawing.noteAnswer();
  drawing.drawSoon(book);
  expect([paint(5), paint(5)]).toEqual([[], ['book']]);
});

test('a view that is called off is not drawn', () => {
  [book, list].forEach(drawing.drawSoon);
  drawing.callOff(book);
  expect(paint(1)).toEqual(['list']);
});
