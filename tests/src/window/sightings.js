// The body of a function: everything visible that matches a target, read in one turn so that no redraw comes between.
const [target, containing, aim] = arguments;

const selector = target.replace(/(^|\s)([\w.-]+)/g, '$1[data-test="$2"]');
const isControl = (element) => element.matches('input, select, textarea');
const textOf = (element) => (isControl(element) ? element.value : (element.innerText ?? element.textContent));
const plain = (text) => text.replace(/\s+/g, ' ').trim();

const matches = [...document.querySelectorAll(selector)].filter(
  (element) => element.getClientRects().length > 0 && plain(textOf(element)).includes(containing),
);
if (aim) matches[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

return matches.map((element) => {
  const box = element.getBoundingClientRect();
  const centre = [Math.floor(box.left + box.width / 2), Math.floor(box.top + box.height / 2)];
  const control = element.control ?? element;
  return {
    element,
    centre,
    text: plain(textOf(element)),
    enabled: !control.matches(':disabled, [readonly], [aria-disabled="true"]'),
    covered: !element.contains(document.elementFromPoint(...centre)),
    settling: element.closest('[data-settling]') !== null,
  };
});
