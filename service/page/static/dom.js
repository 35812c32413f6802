// Elements are built from text nodes only, so no text can become markup.

export const byId = (id) => document.getElementById(id);

const isGiven = (value) => value !== undefined && value !== null && value !== false;

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (isGiven(value)) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => isGiven(child) && child !== ""));
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Make the children of `node` like `wanted` in place, so that focus and clicks under way hold. */
export function patch(node, wanted) {
  const present = [...node.childNodes];
  for (const extra of present.slice(wanted.length)) extra.remove();
  wanted.forEach((fresh, place) => {
    const old = present[place];
    if (!old) return node.append(fresh);
    if (old.nodeName !== fresh.nodeName || !old.tagName) {
      return old.isEqualNode(fresh) || old.replaceWith(fresh);
    }
    const { value, checked } = fresh;
    for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
      if (name === "open" || old.getAttribute(name) === fresh.getAttribute(name)) continue;
      if (fresh.hasAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
      else old.removeAttribute(name);
    }
    patch(old, [...fresh.childNodes]);
    if (old.matches("input, select") && old.value !== value) old.value = value;
    if (old.matches("input")) old.checked = checked;
  });
}

/** Open every folded section that hides the element. */
export function reveal(element) {
  for (let node = element; node; node = node.parentElement) {
    if (node.matches("details")) node.open = true;
  }
}
