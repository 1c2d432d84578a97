import { resolve } from "node:path";
import { contract } from "../support/contract";
import { expect, test, type Ui } from "../support/ui";

const file = (name: string, size = 10, mimeType = "application/pdf") => ({
  name,
  mimeType,
  buffer: Buffer.alloc(size),
});
const pick = (ui: Ui, ...files) => ui.get("[type=file]").setInputFiles(files);
const submitted = (ui: Ui) =>
  expect.poll(() =>
    ui.get("form").evaluate((form) => new FormData(form).getAll("receipts[]").map((it) => it.name)),
  );

contract("file-upload", {
  plain: [(ui) => pick(ui, file("a.pdf")), (ui) => pick(ui, file("b.txt", 1, "text/plain"))],
});

test("the form holds just the accepted files, through patches, removal and a reset", async ({
  ui,
}) => {
  await ui.example("file-upload", "plain");
  await pick(ui, file("<b>$&.pdf"));
  await pick(ui, file("b.pdf"));
  await pick(ui, file("huge.pdf", 1_000_001));
  await expect(ui.role("alert")).toHaveText("This file is too large.");
  await expect
    .poll(() => ui.received("refused"))
    .toMatchObject([{ files: [{ name: "huge.pdf", errors: ["FILE_TOO_LARGE"] }] }]);
  await ui.patch();
  await submitted(ui).toEqual(["<b>$&.pdf", "b.pdf"]);
  await ui.click("Remove <b>$&.pdf");
  await submitted(ui).toEqual(["b.pdf"]);
  await ui.click("Reset");
  await expect(ui.role("listitem")).toHaveCount(0);
});

test("a key opens the picker, and a picked image is previewed", async ({ ui }) => {
  await ui.example("file-upload", "plain");
  const buffer = await ui.screenshot(ui.get("form"));
  const image = { name: "a.png", mimeType: "image/png", buffer };
  await ui.chooseFiles(() => ui.press("Tab", "Space"), [image]);
  const alpha = (canvas) => canvas.getContext("2d").getImageData(9, 9, 1, 1).data[3];
  await expect.poll(() => ui.get("li canvas").evaluate(alpha)).toBe(255);
  await ui.command("receipts", "delete_file", { name: "a.png" });
  await expect(ui.role("listitem")).toHaveCount(0);
});

// Only Chromium lets a test drag a real file in.
test("a file that is dragged in is taken", async ({ ui }) => {
  await ui.example("file-upload", "plain");
  const { x, y } = await ui.get("[data-part=dropzone]").boundingBox();
  const cdp = await ui.page.context().newCDPSession(ui.page);
  const data = { items: [], files: [resolve("gallery/assets/icon.svg")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await cdp.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 20, data });
  }
  await submitted(ui).toEqual(["icon.svg"]);
});

test("Enter opens the picker, and each change of the files is one phx-change", async ({ ui }) => {
  await ui.example("file-upload", "plain");
  await ui.patch(() => server.get("form").setAttribute("phx-change", "changed"));
  await ui.chooseFiles(() => ui.press("Tab", "Enter"), [file("a.pdf"), file("b.pdf")]);
  await expect.poll(() => ui.received("changed")).toHaveLength(1);
  await ui.click("Remove a.pdf");
  await expect.poll(() => ui.received("changed")).toHaveLength(2);
  await pick(ui, file("huge.pdf", 1_000_001));
  await ui.click("Reset");
  await ui.rest();
  await submitted(ui).toEqual([""]);
  // LiveView itself reports a reset, with the button as its target.
  const targets = (await ui.events()).filter(({ isForm }) => isForm).map(({ target }) => target);
  expect(targets.filter((target) => target === "receipts[]")).toHaveLength(2);
});

test("required holds the submit back until a file is accepted", async ({ ui }) => {
  await ui.example("file-upload", "plain", { required: true });
  const missing = (is: boolean) =>
    expect(ui.get("[type=file]")).toHaveJSProperty("validity.valueMissing", is);
  await pick(ui, file("huge.pdf", 1_000_001));
  await missing(true);
  await pick(ui, file("a.pdf"));
  await ui.patch();
  await missing(false);
  await ui.click("Remove a.pdf");
  await missing(true);
});
