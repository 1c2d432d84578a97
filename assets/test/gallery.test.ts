// The gallery's own frame, theme page and screens, in the export.
import { isFirefox } from "./support/browser";
import { expectAccessible } from "./support/contract";
import { expect, test, Ui } from "./support/ui";

async function copied(ui: Ui, button: string) {
  if (!isFirefox) await ui.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await ui.button(button).first().click();
  await expect(ui.button(button).first()).toHaveAttribute("data-copied");
  return ui.page.evaluate(() => navigator.clipboard.readText());
}

test("the palette finds a page, which has its source and its reference", async ({ ui }) => {
  await ui.page.goto("/command");
  await ui.press("ControlOrMeta+k");
  await expect(ui.role("dialog"), "the page's own palette keeps the keys").toContainText("Accra");

  await ui.page.goto("/kbd");
  await ui.press("ControlOrMeta+k");
  await ui.role("combobox", "Page").fill("splitter");
  await expect(ui.role("option")).toHaveText(["Resizable"]);
  await ui.press("Enter");
  await expect(ui.get("#gallery-nav [aria-current]")).toHaveText("Resizable");
  await expect(ui.get("#gallery-nav [aria-current]")).toBeInViewport();
  await expect(ui.get("#docs-attrs")).toContainText(":pane collapsible");
  await expect(ui.get("#docs-events")).toContainText("on-resize-end");

  await ui.click("Source");
  const source = ui.get("#gallery-source-basic [data-part=content] code");
  await expect(source.locator(".t").first()).toHaveText(".resizable");
  expect(await copied(ui, "Copy the source")).toBe(await source.textContent());
  expect(await copied(ui, "mix salad.add resizable")).toBe("mix salad.add resizable");
  await expectAccessible(ui, "html");
});

test("the theme page checks the contrast, gives the CSS, and is remembered", async ({ ui }) => {
  await ui.page.goto("/theme");
  await ui.role("radio", "1").click();
  await ui.role("textbox", "Your own colour").fill("#ffe600");
  await ui.press("Enter");
  await expect(ui.get("[data-passes=false]")).toHaveText(["1.2 fails"]);
  await ui.click("Dark mode");
  await ui.click("Right to left");

  await ui.page.reload();
  await expect(ui.button("Create")).toHaveCSS("background-color", "rgb(255, 230, 0)");
  await expect(ui.button("Dark mode")).toHaveAttribute("aria-pressed", "true");
  await expect(ui.get("html.dark")).toHaveAttribute("dir", "rtl");
  await ui.role("radio", "Violet").click();
  await expect(ui.get("#gallery-css")).toContainText("293");
  await expect(ui.get("[data-passes=true]")).toHaveCount(10);
  expect(await copied(ui, "Copy the CSS")).toMatch(/radius: 1rem;.*primary: oklch\(0.52 0.23 293/s);
});

test("the dark switch works in a browser that stores nothing", async () => {
  const ui = await Ui.open();
  await ui.page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("The quota has been exceeded.", "QuotaExceededError");
    };
  });
  await ui.page.goto("/kbd");
  await ui.get("#gallery-dark").click();
  await expect(ui.get("html")).toHaveClass(/dark/);
  await ui.close();
});

test("on a phone the sidebar is a sheet, and the screens fit and work with no server", async () => {
  const ui = await Ui.open({ viewport: { width: 375, height: 700 } });
  const visit = async (title: string) => {
    expect(await ui.get("html").evaluate((el) => el.scrollWidth)).toBe(375);
    await ui.click("All pages");
    await ui.role("dialog", "Pages").getByRole("link", { name: title }).click();
    await expect(ui.get("h1")).toHaveText(title);
    await ui.page.waitForLoadState();
  };
  await ui.page.goto("/components");
  await visit("Sign-in");
  await ui.role("textbox", "Email address").fill("ada@example.com");
  await ui.click("Send a code");
  await expect(ui.role("group", "One-time code")).toBeVisible();
  await visit("Settings");
  await ui.role("tab", "Notifications").click();
  await expect(ui.role("switch", "Mentions")).toBeChecked();
  await visit("Form in steps");
  await ui.role("textbox", "Name").fill("Orchard");
  await ui.click("Continue");
  await expect(ui.role("spinbutton", "Seats")).toHaveValue("5");
  await visit("List with an edit sheet");
  await ui.click("Edit Leo Tanaka");
  await expect(ui.role("textbox", "Email")).toHaveValue("leo@example.com");
  await ui.close();
});
