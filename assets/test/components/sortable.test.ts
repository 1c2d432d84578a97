import { contract } from "../support/contract";
import { drag } from "../support/drag";
import { touch } from "../support/touch";
import { expect, test, Ui } from "../support/ui";

const items = (ui: Ui, list: string) => ui.role("list", list).getByRole("listitem");

contract("sortable", {
  basic: [(ui) => ui.button("Move Write").press("Enter"), (ui) => ui.press("ArrowDown")],
});

test("a drag outlasts patches, and the server's order wins with the reply", async ({ ui }) => {
  await ui.example("sortable", "basic");
  await ui.server("hold");
  const moved = () => expect(items(ui, "Tasks")).toHaveText(["Review", "Write", "Publish"]);
  await drag(ui, ui.button("Move Write"), 0, 65, async () => {
    await moved();
    await ui.patch();
    await moved();
  });
  await expect
    .poll(() => ui.received("reorder"))
    .toMatchObject([
      { value: "Write", oldIndex: 0, index: 1, values: ["Review", "Write", "Publish"] },
    ]);
  await ui.patch();
  await moved();
  await ui.server("release");
  await expect(items(ui, "Tasks")).toHaveText(["Write", "Review", "Publish"]);
});

test("keys move an item between lists, and each step is announced", async ({ ui }) => {
  await ui.example("sortable", "board");
  await ui.button("Move Build").focus();
  await ui.press("Space", "Home");
  await expect(ui.role("status").first()).toHaveText("Build is at position 1 of 3 in To do.");
  await ui.press("ArrowRight");
  await expect(items(ui, "Done")).toHaveText(["Build"]);
  await ui.press("Escape");
  await expect(items(ui, "To do")).toHaveText(["Design", "Build", "Launch"]);

  await ui.press("Enter", "ArrowRight", "Enter");
  await expect
    .poll(() => ui.received("shift"))
    .toMatchObject([{ from: "todo", to: "done", index: 0 }]);
});

for (const [dir, key, side] of [
  ["ltr", "ArrowRight", 1],
  ["rtl", "ArrowLeft", -1],
]) {
  test(`a horizontal list takes keys and drags sideways, in ${dir}`, async ({ ui }) => {
    await ui.example("sortable", "basic", { orientation: "horizontal" });
    await ui.patch((dir) => {
      server.get("[data-component]").dir = dir;
      server.get("[data-part=list]").dataset.orientation = "horizontal";
    }, dir);
    await ui.button("Move Write").focus();
    await ui.press("Space", "ArrowDown", key);
    const moved = () => expect(items(ui, "Tasks")).toHaveText(["Review", "Write", "Publish"]);
    await moved();
    await ui.press("Escape");
    await ui.rest();
    const { width } = await items(ui, "Tasks").nth(1).boundingBox();
    await drag(ui, ui.button("Move Write"), side * width * 1.5, 0, moved);
    await expect.poll(() => ui.received("reorder")).toMatchObject([{ value: "Write", index: 1 }]);

    await expect(items(ui, "Tasks")).toHaveText(["Write", "Review", "Publish"]);
    await ui.rest();
    const [first, last] = await Promise.all(
      ["Move Write", "Move Publish"].map((name) => ui.button(name).boundingBox()),
    );
    await drag(ui, ui.button("Move Publish"), first.x - last.x, 0, () =>
      expect(items(ui, "Tasks")).toHaveText(["Publish", "Write", "Review"]),
    );
  });
}

test("a finger drags too", async () => {
  const ui = await Ui.open({ hasTouch: true });
  await ui.example("sortable", "basic");
  const finger = await touch(ui, ui.button("Move Publish"));
  for (const dy of [10, 30, 50, 65]) await finger.slide(0, -dy);
  await expect(items(ui, "Tasks")).toHaveText(["Write", "Publish", "Review"]);
  await finger.lift();
  await expect.poll(() => ui.received("reorder")).toMatchObject([{ value: "Publish", index: 1 }]);
  await ui.close();
});
