/** Builds the page's elements. Text from the device only ever goes into text nodes. */
const Dom = (() => {
  'use strict';
  const byId = id => document.getElementById(id);

  function fill(element, attributes, children) {
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.append(...children);
    return element;
  }

  const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

  const svg = (tag, attributes, ...children) =>
    fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

  const icon = () => svg('svg', { class: 'icon', 'aria-hidden': true }, svg('use', {}));

  /** Touches the page only on a change, which keeps a screen reader from repeating itself. */
  function setText(element, text) {
    if (element.textContent !== text) element.textContent = text;
  }

  /** Gives an element, and the icon in it, the colour and shape of a level. */
  function setLevel(element, level) {
    if (element.dataset.level === level) return;
    element.dataset.level = level;
    element.querySelector('use').setAttribute('href', '#icon-' + level);
  }

  return { byId, html, svg, icon, setText, setLevel };
})();
