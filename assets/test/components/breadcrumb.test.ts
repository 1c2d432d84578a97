import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("breadcrumb", {});

test("the separators mirror on a right-to-left page", async ({ ui }) => {
  await ui.example("breadcrumb", "basic");
  const turn = () =>
    ui
      .get("li[aria-hidden]")
      .first()
      .evaluate((el) => getComputedStyle(el, "::before").rotate);
  expect(await turn()).toBe("-90deg");
  await ui.get("html").evaluate((el) => el.setAttribute("dir", "rtl"));
  expect(await turn()).toBe("90deg");
});
