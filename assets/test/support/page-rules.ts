// Checks that a component, in whatever state it is, leaves the page around it alone.
import { isChromium } from "./browser";
import { expect, type Ui } from "./ui";

const LAYER = "[data-example] [data-part=positioner][data-state=open]:popover-open";

const ACTIVATED = `:is(button, [role=tab], [role=treeitem], [role=option], [role^=menuitem],
  [role=radio], [type=checkbox], [type=radio]):not(:disabled, [aria-disabled=true], [aria-expanded=true][aria-haspopup])`;

const names = async (ui: Ui) => (await ui.events()).map(({ event }) => event);

/** What the user has chosen, ticked and opened. A hint's state follows the pointer alone. */
const choices = (ui: Ui) =>
  ui.page.evaluate(() =>
    [...document.querySelectorAll("[data-example] *")]
      .filter((el) => !el.matches("[data-scope=tooltip], [data-scope=hover-card]"))
      .map((el) =>
        [
          el.ariaExpanded,
          el.ariaChecked,
          el.ariaPressed,
          el.checked,
          el.matches("[data-field]") && el.value,
        ]
          .concat(el.matches("[role=tab], [role=treeitem]") && el.ariaSelected)
          .join(),
      ),
  );

/** The parts that take a click, in the top layer if one is open. */
async function activatedParts(ui: Ui) {
  const isOpen = (await ui.get(LAYER).count()) > 0;
  const within = isOpen ? ui.get(LAYER).last() : ui.get("[data-example] [data-component]");
  return within
    .locator(ACTIVATED)
    .and(ui.get("[data-part], [data-part] > *"))
    .filter({ visible: true });
}

/** With a cancelled `data-confirm`, a click or a key on a part changes nothing and sends nothing. */
export async function expectRefusalsToHold(ui: Ui) {
  const parts = await activatedParts(ui);
  const count = await parts.count();

  for (const index of count ? new Set([0, count - 1]) : []) {
    const part = await parts.nth(index).elementHandle();
    await part.hover({ force: true });
    await ui.rest();
    const isSubmenu = await part.evaluate((el) => el.matches("[role=menuitem][aria-haspopup]"));
    if (isSubmenu) continue;

    await ui.page.evaluate(() => server.hold());
    const [before, sent] = [await choices(ui), (await ui.events()).length];
    await part.evaluate((el) => el.setAttribute("data-confirm", "Sure?"));
    const asked = await ui.confirming(false, async () => {
      await part.click({ force: true });
      const isAt = await part.evaluate((el) => el.matches(":focus, [role][data-highlighted]"));
      const isBox = await part.evaluate((el) => el.matches("input"));
      if (isAt) await ui.press(isBox ? "Space" : "Enter");
    });
    const about = await part.evaluate((el) => el.outerHTML.slice(0, 200));
    expect(asked.length, `questions for ${about}`).toBeGreaterThan(0);
    expect(await choices(ui), about).toEqual(before);
    const news = (await ui.events()).slice(sent).filter(({ payload }) => !isAboutPointer(payload));
    expect(news, about).toEqual([]);
    await part.evaluate((el) => el.removeAttribute("data-confirm"));
    await ui.server("release");
  }
}

const isAboutPointer = (payload) =>
  /^(tooltip|hover-card)$/.test(payload.component) ||
  ["highlightedValue", "hoveredValue", "focusedValue", "focused"].some((key) => key in payload);

/** Surrounds the example with the app's own bindings, a flash and a text field, and tries each. */
export async function expectPageToWork(ui: Ui) {
  await ui.patch(() => {
    server.get("#row").setAttribute("phx-click", "row");
    server.get("#neighbour").innerHTML = `
      <p id="bindings" phx-click-away="away" phx-window-keydown="key" phx-window-keyup="key"
         phx-key="escape">Elsewhere</p>
      <div id="flash" role="alert" class="test-flash" phx-click="dismiss">Could not save</div>`;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".test-flash, #bindings { position: fixed; top: 0; right: 0; z-index: 50 }");
    document.adoptedStyleSheets.push(sheet);
  });
  await expectFieldToGetItsKeys(ui);
  const layers = await ui.get(LAYER).count();
  if (!layers) return;

  await ui.get(LAYER).last().locator("> [data-part=content]").dispatchEvent("click");
  await expect.poll(() => names(ui)).toContain("away");
  expect(await names(ui), "a click in an overlay").not.toContain("row");

  if (await ui.get(`${LAYER} [aria-modal=true]`).count()) {
    await ui.role("alert").filter({ hasText: "Could not save" }).click();
    await expect.poll(() => names(ui)).toContain("dismiss");
    await ui.rest();
    await expect(ui.get(LAYER), "after a click on the flash").toHaveCount(layers);
  }

  await ui.press("Escape");
  await ui.rest();
  const closed = (await ui.get(LAYER).count()) < layers;
  if (closed) expect(await names(ui), "an Escape that closes a layer").not.toContain("key");
}

/** The second click of a double click on a part lands on that part, or nowhere. */
export async function expectDoubleClicksToStay(ui: Ui) {
  const parts = await activatedParts(ui);
  if (!(await parts.count())) return;
  const part = await parts.last().elementHandle();
  const strays = await part.evaluateHandle((el) => {
    const found = [];
    const note = ({ target, detail }) => detail === 2 && !el.contains(target) && found.push(target);
    for (const type of ["mousedown", "click"]) document.addEventListener(type, note, true);
    return found;
  });
  await part.click({ force: true });
  await ui.rest();
  await ui.page.mouse.down({ clickCount: 2 });
  await ui.page.mouse.up({ clickCount: 2 });
  expect(await strays.evaluate((found) => found.map((el) => el.outerHTML))).toEqual([]);
}

/** The Enter that confirms a word in an input method does nothing else, in any text field. */
export async function expectComposingEnterToStay(ui: Ui) {
  const field = ui.get("[data-example] input:focus:read-write");
  if (!isChromium || !(await field.count())) return;
  await ui.runTimers();
  await ui.rest();
  await ui.server("hold");
  const [before, sent] = [await choices(ui), (await ui.events()).length];
  await ui.pressComposing("Enter");
  await ui.pressComposing("Escape");
  await ui.rest();
  expect(await choices(ui), "after an input method's keys").toEqual(before);
  expect((await ui.events()).slice(sent)).toEqual([]);
  await expect(field).toBeFocused();
  await ui.server("release");
}

/**
 * Puts the app's own text field into the innermost part that handles keys, and types there. The
 * field is a plain one, and then one in a web component's shadow root.
 */
async function expectFieldToGetItsKeys(ui: Ui) {
  const holder = ui
    .get(`[data-example] [data-part]:is([role=menu], [role=tree], [role=tablist], [role=toolbar],
      [role$=dialog], [data-scope=carousel][data-part=item-group], [data-part=content][data-scope=listbox])`)
    .filter({ visible: true });
  if (!(await holder.count())) return;
  for (const mode of [undefined, "open", "closed"]) {
    const field = await holder.last().evaluateHandle((el, mode) => {
      const host = el.appendChild(document.createElement(mode ? "app-field" : "div"));
      const input = (mode ? host.attachShadow({ mode }) : host).appendChild(
        document.createElement("input"),
      );
      input.focus();
      return { host, input };
    }, mode);
    await ui.type("n b");
    await ui.press("Home", "a", "End", "ArrowLeft", "Backspace");
    const text = await field.evaluate(({ input }) => input.value);
    expect(text, `the text typed into the app's field, with shadow root: ${mode}`).toBe("anb");
    await field.evaluate(({ host }) => {
      host.closest("[tabindex]")?.focus();
      host.remove();
    });
  }
}
