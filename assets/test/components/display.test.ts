import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

// These have no script, and so nothing to do.
contract("alert", {});
contract("badge", {});
contract("button-group", {});
contract("card", {});
contract("empty", {});
contract("item", {});
contract("kbd", {});
contract("spinner", {});
contract("icon", {});
contract("progress", {});
contract("separator", {});
contract("flash", {});
contract("header", {});
contract("list", {});
contract("skeleton", {});
contract("table", {});

test("a progress bar has the right width under a strict CSP, from the right in RTL", async ({
  ui,
}) => {
  await ui.example("progress", "linear");
  await ui.page.evaluate(() => document.documentElement.setAttribute("dir", "rtl"));
  const bar = await ui.role("progressbar", "Upload").boundingBox();
  const range = await ui.get("rect").first().boundingBox();
  expect(range.width / bar.width).toBeCloseTo(0.4);
  expect(range.x + range.width).toBeCloseTo(bar.x + bar.width, 0);
});
