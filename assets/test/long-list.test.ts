import { expectAccessible } from "./support/contract";
import { expect, test, type Ui } from "./support/ui";

/** The option that screen readers are told of, which must be in sight too. */
async function expectActive(ui: Ui, owner: string, text: string, place?: [number, number]) {
  const item = ui.get("[data-highlighted]");
  await expect(item).toHaveText(text);
  await expect(item).toBeInViewport({ ratio: 0.9 });
  await expect(ui.role(owner)).toHaveAttribute(
    "aria-activedescendant",
    await item.getAttribute("id"),
  );
  if (!place) return;
  await expect(item).toHaveAttribute("aria-posinset", `${place[0]}`);
  await expect(item).toHaveAttribute("aria-setsize", `${place[1]}`);
}

const overlaps = (ui: Ui) =>
  ui.get("[data-row]").evaluateAll((rows) => {
    const boxes = rows.map((row) => row.getBoundingClientRect());
    return boxes.filter((box, index) => index && box.top < boxes[index - 1].bottom - 1).length;
  });

test("a long select draws few rows, and its keys, patches and form see them all", async ({
  ui,
}) => {
  await ui.example("select", "long");
  const [trigger, list] = [ui.role("combobox"), ui.role("listbox")];
  await expect(trigger).toHaveText("Seat M50");
  await trigger.click();
  await expectActive(ui, "listbox", "Seat M50", [1250, 2600]);
  expect(await ui.role("option").count()).toBeLessThan(30);
  await expect(ui.role("group", "Row M")).toHaveCount(1);
  await expectAccessible(ui, "main");

  await ui.press("End");
  await expectActive(ui, "listbox", "Seat Z100", [2600, 2600]);
  await ui.type("seat");
  await expectActive(ui, "listbox", "Seat A4");
  await ui.press("Home", ...Array(12).fill("ArrowDown"));
  await expectActive(ui, "listbox", "Seat A14");

  await list.evaluate((el) => el.scrollTo(0, 30_000));
  await ui.rest();
  const top = await list.evaluate((el) => el.scrollTop);
  await ui.patch(() => {
    const { dataset } = server.get("[data-choices]");
    dataset.choices = dataset.choices.replace("Seat Z100", `<b>${"far back ".repeat(20)}</b>`);
  });
  await ui.rest();
  expect(await list.evaluate((el) => el.scrollTop)).toBe(top);
  await ui.press("End");
  await expectActive(ui, "listbox", `<b>${"far back ".repeat(20)}</b>`);
  await expect.poll(() => overlaps(ui)).toBe(0);
  await ui.role("option", "Seat Z99").click();
  await expect.poll(() => ui.received("seat_changed")).toEqual([{ seat: "Z99" }]);
  await expect(ui.get("[data-row]")).toHaveCount(0);

  await ui.setOptions("seat", { value: "B7" });
  await expect(trigger).toHaveText("Seat B7");
  await ui.setOptions("seat", { value: "gone" });
  await expect(ui.get("[name=seat]")).toHaveValue("gone");
  await expect(ui.get("#seat")).toContainText("gone (not on offer)");
});

test("a long combobox filters all its options", async ({ ui }) => {
  await ui.example("combobox", "long");
  const input = ui.role("combobox");
  await input.click();
  await ui.rest();
  await ui.press("End");
  await expectActive(ui, "combobox", "Room 2500", [2500, 2500]);
  await ui.type("99");
  await expectActive(ui, "combobox", "Room 99", [1, 43]);
  await ui.patch(() => {
    server.setOptions("room", { creatable: true });
    const create = '<div class="salad-combobox-create" data-part="create" hidden></div>';
    server.get("[data-part=content]").insertAdjacentHTML("beforeend", create);
  });
  await ui.rest();
  // Within one frame, as on a busy machine, so that the list has yet to take its new height.
  await input.evaluate(async (el) => {
    el.select();
    document.execCommand("insertText", false, "m 1");
    for (let hop = 0; hop < 100; hop++) await undefined;
    el.dispatchEvent(new KeyboardEvent("keydown", { key: "End", bubbles: true, cancelable: true }));
  });
  await expectActive(ui, "combobox", "Create “m 1”");
  await ui.server("reconnect");
  await input.fill("999");
  await expect(ui.role("option")).toHaveText(["Room 999", "Room 1999"]);
  await ui.press("ArrowDown", "Enter");
  await expect(input).toHaveValue("Room 1999");
  // The first is the form's recovery.
  await expect
    .poll(() => ui.received("room_changed"))
    .toMatchObject([{ room: "" }, { room: "1999" }]);
});

test("an app that has not imported salad_ui/long-list gets every option drawn", async ({ ui }) => {
  await ui.example("combobox", "long");
  const html = await ui.page.evaluate(() => server.view.innerHTML);
  await ui.mount("");
  await ui.page.evaluate(() => delete extras.drawRows);
  await ui.patch((html) => Object.assign(server.view, { innerHTML: html }), html);
  await expect(ui.get("[data-part=item]")).toHaveCount(2500);
  await ui.get("[role=combobox]").fill("2499");
  await expect(ui.get("[data-part=item]:not([hidden])")).toHaveText(["Room 2499"]);
  await ui.press("Enter");
  await expect.poll(() => ui.received("room_changed")).toEqual([{ room: "2499" }]);
});
