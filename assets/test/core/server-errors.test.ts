// The contract checks each component with panels.
// `test/features/server_errors_test.exs` has a whole form, on a real server.
import { expectAccessible } from "../support/contract";
import { putFieldInPanel, submit } from "../support/server-errors";
import { expect, test } from "../support/ui";

test("an error that comes once the user has moved on is only marked", async ({ ui }) => {
  await ui.example("tabs", "basic");
  expect(await putFieldInPanel(ui)).toBe(true);
  await submit(ui);
  await ui.role("tab", "Account").click();
  await ui.patch(() => server.get("#email").classList.add("input-error"));
  await expect(ui.get("[role=tab][data-has-error]")).toHaveCount(1);
  await expect(ui.role("tab", "Account")).toHaveAttribute("aria-selected", "true");
  await expectAccessible(ui, "main");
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
