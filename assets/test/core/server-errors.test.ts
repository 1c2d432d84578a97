// `test/features/server_errors_test.exs` has a whole form, on a real server.
import { expectAccessible } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

/** Each component with panels, by its example, with a panel that is shut. */
const HOLDERS = {
  "tabs basic": "[data-part=content]:last-child",
  "accordion basic": "[data-value=returns] .salad-accordion-body",
  "collapsible basic": "[data-part=content]",
  "steps vertical": "[data-part=panel][data-index='2']",
};

async function formAround(ui: Ui, name: string, panel: string) {
  await ui.example(...name.split(" "));
  await ui.patch((panel) => {
    server.get(panel).innerHTML = `<input id="email" aria-label="Email">`;
    const inner = server.view.innerHTML;
    server.view.innerHTML = `<form id="f" phx-submit="save">${inner}<button>Send</button></form>`;
  }, panel);
}

const refuse = () => server.get("#email").setAttribute("aria-invalid", "true");

for (const [name, panel] of Object.entries(HOLDERS)) {
  test(`${name}: opens at an error that comes after the reply, and marks it while it lasts`, async ({
    ui,
  }) => {
    await formAround(ui, name, panel);
    await ui.click("Send");
    await expect.poll(() => ui.received("save")).toHaveLength(1);
    await ui.patch(refuse);
    await expect(ui.role("textbox", "Email")).toBeFocused();
    await expect(ui.get("button[data-has-error][aria-invalid=true]")).toHaveCount(1);
    await ui.rest();
    await expectAccessible(ui, "main");

    await ui.patch(() => server.get("#email").removeAttribute("aria-invalid"));
    await expect(ui.get("[data-has-error], [aria-invalid]")).toHaveCount(0);
  });
}

test("an error that comes once the user has moved on is only marked", async ({ ui }) => {
  await formAround(ui, "tabs basic", HOLDERS["tabs basic"]);
  await ui.click("Send");
  await expect.poll(() => ui.received("save")).toHaveLength(1);
  await ui.rest();
  await ui.role("tab", "Account").click();
  await ui.patch(() => server.get("#email").classList.add("input-error"));
  await expect(ui.get("[role=tab][data-has-error]")).toHaveCount(1);
  await expect(ui.role("tab", "Account")).toHaveAttribute("aria-selected", "true");
});

test("a page with no LiveView opens at the error of its POST", async ({ ui }) => {
  await ui.page.route("**/collapsible", async (route) => {
    const response = await route.fetch();
    const body = (await response.text())
      .replace(/<main[^>]*>/, "$&<form>")
      .replace("</main>", "</form>$&")
      .replace(/(data-example="basic".*?<input)/s, '$1 aria-invalid="true"');
    await route.fulfill({ response, body });
  });
  await ui.page.goto("/collapsible");
  await expect(ui.get("input[aria-invalid=true]")).toBeFocused();
  await ui.page.unrouteAll();
});
