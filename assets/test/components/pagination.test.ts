import { contract } from "../support/contract";
import { expect, test } from "../support/ui";

contract("pagination", {});

test("buttons send their page, and there is none before the first", async ({ ui }) => {
  await ui.example("pagination", "events");
  await expect(ui.button("Previous")).toBeDisabled();
  await ui.click("Next");
  await ui.button("Page 5").press("Enter");
  await expect.poll(() => ui.received("turn")).toMatchObject([{ page: "2" }, { page: "5" }]);
});

test("a page goes to the LiveComponent that renders the pagination", async ({ ui }) => {
  await ui.example("pagination", "events");
  await ui.patch(() => server.get("[data-example]").setAttribute("data-cid", "1"));
  await ui.click("Next");
  await expect.poll(() => ui.events()).toMatchObject([{ event: "turn", cid: 1 }]);
});
