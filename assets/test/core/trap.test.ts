import { expect, test, type Ui } from "../support/ui";

async function open(ui: Ui, content: string, beside = "") {
  await ui.mount(`
    <div id="d" phx-hook="SaladUI" data-component="dialog">
      <button data-part="trigger">Open</button>
      <div data-part="positioner"><div data-part="content" aria-label="Trap">${content}</div></div>
    </div>
    <button id="outside">Outside</button>${beside}`);
  await ui.click("Open");
  await ui.rest();
}

test("Tab wraps past what is hidden, disabled or an unchosen radio, both ways", async ({ ui }) => {
  await open(
    ui,
    `<button>First</button>
     <input type="radio" name="size" aria-label="Small" checked>
     <input type="radio" name="size" aria-label="Large">
     <button disabled>Off</button><button hidden>Unseen</button>`,
  );
  await ui.press("Tab", "Tab");
  await expect(ui.button("First")).toBeFocused();
  await ui.press("Shift+Tab");
  await expect(ui.role("radio", "Small")).toBeFocused();
});

test("Tab goes on from an element that is no tab stop", async ({ ui }) => {
  await open(ui, '<button>One</button><p tabindex="-1">Middle</p><button>Two</button>');
  await ui.get("p").click();
  await ui.press("Tab");
  await expect(ui.button("Two")).toBeFocused();
  await ui.role("dialog").focus();
  await ui.press("Shift+Tab");
  await expect(ui.button("Two")).toBeFocused();
});

test("with no tab stop, the focus stays on the content", async ({ ui }) => {
  await open(ui, "Text alone");
  await ui.press("Tab", "Shift+Tab", "Shift+Tab");
  await expect(ui.role("dialog")).toBeFocused();
});

test("a script can neither take the focus out nor lose it", async ({ ui }) => {
  await open(ui, "<button>One</button><span><button>Two</button></span>");
  await ui.press("Tab");
  await ui.get("#outside").focus();
  await expect(ui.button("Two")).toBeFocused();
  await ui.get("[role=dialog] span").evaluate((el) => el.remove());
  await expect(ui.button("One")).toBeFocused();
});

test("another library's popup can have the focus, if aria-controls names it", async ({ ui }) => {
  await open(
    ui,
    '<button aria-controls="far" aria-expanded="true">Pick</button>',
    '<div id="far" role="menu"><button id="choice">Choice</button></div>',
  );
  await ui.get("#choice").focus();
  await expect(ui.get("#choice")).toBeFocused();
});

test("Tab reaches a toaster that arrives after the dialog has opened", async ({ ui }) => {
  await open(ui, "<button>One</button>");
  await ui.patch(() =>
    server.view.insertAdjacentHTML(
      "beforeend",
      '<div data-over-modal aria-live="polite"><button>Undo</button></div>',
    ),
  );
  await ui.press("Tab");
  await expect(ui.button("Undo")).toBeFocused();
  await ui.press("Tab");
  await expect(ui.button("One")).toBeFocused();
});

test("the element that Tab wraps to is scrolled into view", async ({ ui }) => {
  await ui.example("dialog", "scrolling");
  await ui.click("Read the terms");
  await ui.rest();
  await ui.role("dialog").evaluate((el) => el.scrollTo(0, el.scrollHeight / 2));
  await ui.press("Shift+Tab");
  await expect(ui.get(":focus")).toBeInViewport();
});

test("Tab follows a positive tabindex, and never leaves", async ({ ui }) => {
  await open(
    ui,
    '<button>Plain</button><button tabindex="3">Second</button><button tabindex="1">First</button>',
    '<button tabindex="2">Between</button>',
  );
  await ui.button("First").focus();
  for (const name of ["Second", "Plain", "First"]) {
    await ui.press("Tab");
    await expect(ui.button(name)).toBeFocused();
  }
  await ui.press("Shift+Tab");
  await expect(ui.button("Plain")).toBeFocused();
});

test("a trap that is not modal lets a click through, and keeps the focus", async ({ ui }) => {
  await open(ui, "<button>Inside</button>");
  await ui.patch(() => server.get("#outside").setAttribute("phx-click", "outside"));
  await ui.setOptions("d", { modal: false, trapFocus: true });
  await ui.rest();
  await ui.get("#outside").dispatchEvent("pointerover");
  await ui.get("[data-part=positioner]").evaluate((el) => el.style.setProperty("top", "200px"));
  await ui.click("Outside");
  await expect.poll(() => ui.received("outside")).toHaveLength(1);
  await expect(ui.button("Inside")).toBeFocused();
});
