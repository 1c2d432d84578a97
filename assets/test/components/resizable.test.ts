import { contract } from "../support/contract";
import { drag } from "../support/drag";
import { expect, test, type Ui } from "../support/ui";

const handle = (ui: Ui) => ui.role("separator", "Resize Folders");
const expectSize = (ui: Ui, size: RegExp) =>
  expect(handle(ui)).toHaveAttribute("aria-valuenow", size);

contract("resizable", { basic: [(ui) => handle(ui).press("End")] });

test("a border is dragged under a patch, collapses its pane, and is remembered", async ({ ui }) => {
  await ui.example("resizable", "basic");
  const { width } = await ui.get("#mail").boundingBox();
  await drag(ui, handle(ui), width / 5, 0, () => ui.patch());
  await expectSize(ui, /^(49|50)/);
  await expect.poll(() => ui.received("resized")).toHaveLength(1);

  await ui.example("resizable", "basic");
  await expectSize(ui, /^(49|50)/);
  await handle(ui).press("Enter");
  await expectSize(ui, /^0$/);
  await ui.command("mail", "reset");
  await expectSize(ui, /^30$/);
  await ui.role("separator", "Resize Messages").press("Shift+ArrowDown");
  await expect(ui.role("separator", "Resize Messages")).toHaveAttribute("aria-valuenow", "50");
  await expectSize(ui, /^30$/);
});

test("the first key counts in a dialog that has just opened", async ({ ui }) => {
  await ui.example("dialog", "basic");
  await ui.patch(async () => {
    server.get("[data-part=content] form").outerHTML = await server.example("resizable", "basic");
  });
  await ui.click("Edit profile");
  await ui.rest();
  await handle(ui).press("Shift+ArrowRight");
  await expectSize(ui, /^40/);
});

test("a pane keeps the user's size while another comes and goes", async ({ ui }) => {
  await ui.example("resizable", "basic", { remember: false });
  const { panels, size } = JSON.parse(await ui.get("#mail").getAttribute("data-options"));
  await handle(ui).press("Shift+ArrowRight");
  await expectSize(ui, /^40$/);

  await ui.page.evaluate((last) => {
    server.get("#mail").insertAdjacentHTML(
      "beforeend",
      `<div class="extra" data-part="resize-trigger" data-value="${last}:notes" aria-label="More"></div>
       <div class="extra" data-part="panel" data-value="notes">Notes</div>`,
    );
  }, panels[1].id);
  await ui.setOptions("mail", { panels: [...panels, { id: "notes" }], size: [30, 45, 25] });
  await expect(ui.get("[data-value=notes]")).toHaveCSS("flex-grow", "25");
  await expectSize(ui, /^40$/);

  await handle(ui).press("ArrowRight");
  await expectSize(ui, /^41$/);
  await ui.command("mail", "collapse", { pane: "folders" });
  await ui.page.evaluate(() => {
    for (const el of server.view.querySelectorAll(".extra")) el.remove();
  });
  await ui.setOptions("mail", { panels, size });
  await ui.rest();
  await expectSize(ui, /^0$/);
  await ui.command("mail", "expand", { pane: "folders" });
  await expectSize(ui, /^41$/);
});
