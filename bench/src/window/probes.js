// What the benchmark puts into the terminal and into the bare page alike. Times are `Date.now()`.

/** For use in an animation frame: a message posted in it is handled once that frame is laid out and painted. */
function afterPaint(then) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    then(Date.now());
  };
  port2.postMessage(null);
}

/** Notes in `window.painted` each new text of `selector`, with the end of the first frame that shows it. */
function notePaints([selector, within]) {
  const part = document.querySelector(within);
  const read = () => part.querySelector(selector)?.textContent ?? '';
  const painted = (window.painted = []);
  let shown = read();
  function look() {
    const text = read();
    if (text !== shown) afterPaint((at) => painted.push([text, at]));
    shown = text;
  }

  // A page may change between two frames, or in a frame of its own asking, just before that is painted.
  const nextFrame = (window.nextFrame ??= requestAnimationFrame.bind(window));
  window.requestAnimationFrame = (step) => [nextFrame(step), nextFrame(look)][0];
  window.changes?.disconnect();
  window.changes = new MutationObserver(() => read() !== shown && nextFrame(look));
  window.changes.observe(part, { subtree: true, childList: true, characterData: true, attributeFilter: ['disabled'] });
}

/** Notes in `window.typed` what each key made of the text, with the time at which the display saw the key. */
function noteKeys() {
  let pressed;
  window.typed = [];
  addEventListener('keydown', (event) => (pressed = Date.now() - (performance.now() - event.timeStamp)), true);
  addEventListener('input', (event) => window.typed.push([event.target.value, pressed]), true);
}

/** The end of the first frame in which the page is usable. Put in later than that, it tells a later time. */
function firstUsableFrame(isUsable) {
  if (location.protocol === 'about:') throw new Error('the page has not begun to load');
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look() {
      if (!isUsable()) return;
      observer.disconnect();
      requestAnimationFrame(() => afterPaint((at) => resolve(window.firstPainted ?? at)));
    }
    observer.observe(document, { subtree: true, childList: true });
    look();
  });
}
