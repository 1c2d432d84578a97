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

/** Shows the list of tasks in an open drawer. */
async function inDrawer(ui: Ui) {
  await ui.example("drawer", "basic");
  await ui.patch(async () => {
    const list = await server.example("sortable", "basic");
    server.get("[data-part=content]").insertAdjacentHTML("beforeend", list);
  });
  await ui.click("Share");
  await ui.rest();
}

test("in a drawer, a drag and an Escape are the list's", async ({ ui }) => {
  await inDrawer(ui);
  await drag(ui, ui.button("Move Write"), 0, 65, async () => {
    await expect(items(ui, "Tasks")).toHaveText(["Review", "Write", "Publish"]);
    await expect(ui.role("dialog")).not.toHaveAttribute("data-dragging");
    await ui.press("Escape");
    await expect(items(ui, "Tasks")).toHaveText(["Write", "Review", "Publish"]);
  });
  await ui.button("Move Write").focus();
  await ui.press("Enter", "End", "Escape");
  await ui.rest();
  await expect(items(ui, "Tasks")).toHaveText(["Write", "Review", "Publish"]);
  expect(await ui.received("reorder")).toEqual([]);

  await ui.press("Escape");
  await expect(ui.role("dialog")).toBeHidden();
});

test("a touch that the browser takes away moves nothing", async () => {
  const ui = await Ui.open({ hasTouch: true });
  await ui.example("sortable", "basic");
  const finger = await touch(ui, ui.button("Move Publish"));
  for (const dy of [10, 30, 50, 65]) await finger.slide(0, -dy);
  await expect(items(ui, "Tasks")).toHaveText(["Write", "Publish", "Review"]);
  await finger.cancel();
  await expect(items(ui, "Tasks")).toHaveText(["Write", "Review", "Publish"]);
  expect(await ui.received("reorder")).toEqual([]);
  await ui.close();
});

const remove = (ui: Ui, selector: string) => ui.patch((it) => server.get(it).remove(), selector);

async function dragToDone(ui: Ui, meanwhile: () => Promise<void>) {
  await ui.example("sortable", "board");
  const [from, to] = await Promise.all(["#todo", "#done"].map((id) => ui.get(id).boundingBox()));
  await drag(ui, ui.button("Move Design"), to.x - from.x + 50, 0, async () => {
    await expect(items(ui, "Done")).toHaveText(["Design"]);
    await meanwhile();
  });
}

for (const [what, selector, left] of [
  ["the item", "#todo [data-part=item]", ["Build", "Launch"]],
  ["its list", "#todo", []],
  ["the list that it is over", "#done", ["Design", "Build", "Launch"]],
]) {
  test(`a drag ends if ${what} is removed`, async ({ ui }) => {
    await dragToDone(ui, async () => {
      await remove(ui, selector);
      await expect(ui.get(".salad-sortable-ghost, [data-moving]")).toHaveCount(0);
    });
    await ui.rest();
    await expect(ui.role("listitem")).toHaveText(left);
    expect(await ui.received("shift")).toEqual([]);
  });
}

test("a drag goes on if another list is removed", async ({ ui }) => {
  await ui.example("sortable", "board");
  await drag(ui, ui.button("Move Design"), 0, 65, async () => {
    await expect(items(ui, "To do")).toHaveText(["Build", "Design", "Launch"]);
    await remove(ui, "#done");
  });
  await expect.poll(() => ui.received("shift")).toMatchObject([{ value: "0", index: 1 }]);
  await expect(ui.get(".salad-sortable-ghost")).toHaveCount(0);
});

test("a drag takes over from the keys", async ({ ui }) => {
  await ui.example("sortable", "basic");
  await ui.button("Move Write").focus();
  await ui.press("Enter", "ArrowDown");
  await drag(ui, ui.button("Move Publish"), 0, -55, () =>
    expect(items(ui, "Tasks")).toHaveText(["Write", "Publish", "Review"]),
  );
  await expect.poll(() => ui.received("reorder")).toMatchObject([{ value: "Publish", index: 1 }]);
});

test("the click after a drag that was broken off is not lost", async ({ ui }) => {
  await ui.example("sortable", "basic");
  await drag(ui, ui.button("Move Write"), 30, 0, async () => {
    await expect(ui.get(".salad-sortable-ghost")).toBeVisible();
    await remove(ui, "#task-Write");
  });
  await ui.button("Move Review").press("Enter");
  await expect(ui.role("status")).toHaveText("Picked up Review. The arrow keys move it.");
});

test("moves that are lost with the connection show in the order that they were made", async ({
  ui,
}) => {
  await ui.example("sortable", "board");
  await ui.server("hold");
  await ui.button("Move Design").focus();
  for (const key of ["ArrowRight", "ArrowLeft", "End"]) await ui.press("Enter", key, "Enter");
  await ui.page.evaluate(() => liveSocket.disconnect());
  await expect(ui.get("[data-moving]")).toHaveCount(0);
  await expect(items(ui, "To do")).toHaveText(["Build", "Launch", "Design"]);
});

test("a move before the join waits for it, and the server's order wins", async ({ ui }) => {
  await ui.example("sortable", "basic");
  await ui.mount(await ui.page.evaluate(() => server.view.innerHTML), { joins: false });
  await ui.button("Move Write").focus();
  await ui.press("Enter", "End", "Enter");
  await ui.server("hold");
  await ui.server("join");
  await expect.poll(() => ui.received("reorder")).toMatchObject([{ value: "Write", index: 2 }]);
  await expect(items(ui, "Tasks")).toHaveText(["Review", "Publish", "Write"]);
  await ui.server("release");
  await expect(items(ui, "Tasks")).toHaveText(["Write", "Review", "Publish"]);
  await expect(ui.role("status")).toHaveText("Write is back where it was.");
});
