import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("avatar", { basic: [(ui) => ui.role("img", "SaladUI").hover()] });

test("the fallback gives way to the picture, and returns when a new one fails", async ({ ui }) => {
  await ui.example("avatar", "basic");
  await expect(ui.page.getByText("SU")).toBeHidden();
  await ui.patch(() => server.get("img").setAttribute("src", "/assets/app.css"));
  await expect(ui.page.getByText("SU")).toBeVisible();
  await expect
    .poll(async () => (await ui.received("picture")).at(-1))
    .toMatchObject({ status: "error" });
});
