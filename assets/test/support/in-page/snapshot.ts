const STATE =
  /^(aria-|role$|hidden$|inert$|tabindex$|disabled$|data-(state|highlighted|selected|checked|placement|nested|has-nested|invalid)$)/;

/** All that a user could tell about the page, as one line per element. */
export function snapshot(ignore) {
  const lines = [...document.querySelectorAll("[data-example] *:not(ins)")]
    .filter((el) => !ignore || !el.closest(`[data-example] :is(${ignore})`))
    .map((el) => {
      const facts = [...el.attributes].filter(({ name }) => STATE.test(name));
      const text = [...el.childNodes].map((node) => node.data?.trim() ?? "").join("");
      return [
        el.localName,
        el.dataset.part,
        ...facts.map(({ name, value }) => `${name}=${value}`).sort(),
        text,
        el.matches("input, textarea") && `value=${el.value} checked=${el.checked}`,
        (el.scrollTop || el.scrollLeft) && `scroll=${el.scrollLeft},${el.scrollTop}`,
        el.matches(":popover-open") && `layer=${box(el.firstElementChild ?? el)}`,
        el.matches("[data-example] [data-component] :focus") &&
          `focus=${el.selectionStart},${el.selectionEnd}`,
      ]
        .filter(Boolean)
        .join(" ");
    });
  const { overflow, pointerEvents } = document.body.style;
  const neighbour = document.getElementById("neighbour")?.ariaHidden;
  return [...lines, `page overflow=${overflow} pointer=${pointerEvents} hidden=${neighbour}`];
}

function box(el) {
  const { x, y, width, height } = el.getBoundingClientRect();
  return [x, y, width, height].map(Math.round).join();
}
