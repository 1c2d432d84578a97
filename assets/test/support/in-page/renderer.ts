// Turns a tree of plain DOM nodes into LiveView's wire format, and two such trees into a diff.
//
// As on a real server, what a function component renders is a "root", which LiveView matches by an
// id of its own and skips when unchanged. An element with `data-cid` is a LiveComponent.

const VOID = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const escapeHtml = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const isFunctionRoot = (el) =>
  el.matches("[class^=salad-], [data-position]") &&
  !el.matches("[data-part=positioner] > *, .salad-dialog-close-trigger, .salad-accordion-body");

/** Reads a node. What it gives does not change with the node, so it can be compared later. */
export function read(node, components, asComponent = false) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    return { node, text: node.nodeType === Node.TEXT_NODE ? escapeHtml(node.data) : "" };
  }
  if (node.dataset.cid && !asComponent) {
    components[node.dataset.cid] = read(node, components, true);
    return { node, text: Number(node.dataset.cid) };
  }
  if (node.localName === "template") return { node, text: node.outerHTML };
  return {
    node,
    isRoot: asComponent || isFunctionRoot(node),
    attrs: [...node.attributes]
      .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
      .join(""),
    children: [...node.childNodes].map((child) => read(child, components)),
  };
}

export function render(tree) {
  if ("text" in tree) return tree.text;
  const tag = tree.node.localName;
  const entries = Object.fromEntries(
    tree.children.map((child, index) => [index, { 0: render(child) }]),
  );
  return {
    s: [`<${tag}`, ">", VOID.test(tag) ? "" : `</${tag}>`],
    0: tree.attrs,
    1: { s: ["", ""], k: { ...entries, kc: tree.children.length } },
    ...(tree.isRoot && { r: 1 }),
  };
}

/** `resend` picks the unchanged elements that are rendered again all the same. */
export function diff(before, after, resend) {
  if ("text" in after) return before.text === after.text ? undefined : after.text;

  const entries = {};
  after.children.forEach((child, index) => {
    const from = before.children.findIndex(({ node }) => node === child.node);
    const change = from < 0 ? render(child) : diff(before.children[from], child, resend);
    if (from >= 0 && from !== index) {
      entries[index] = change === undefined ? from : [from, { 0: change }];
      entries.km = true;
    } else if (change !== undefined) {
      entries[index] = { 0: change };
    }
  });

  const changes = {};
  if (before.attrs !== after.attrs || resend(after.node)) changes[0] = after.attrs;
  if (Object.keys(entries).length || before.children.length !== after.children.length) {
    changes[1] = { k: { ...entries, kc: after.children.length } };
  }
  return Object.keys(changes).length ? changes : undefined;
}
