// What assets/js/live-view relies on beyond LiveView's documented API. These pages have no component,
// so a failure here means that LiveView has changed, and its message says what to look at.
import { expect, test, type Ui } from "../support/ui";

const FORM = `<form id="f" phx-change="change" phx-submit="save">
  <input id="a" name="a"><input type="text" hidden id="b" name="b" phx-debounce="blur">
  <button id="off" type="button">Off</button><button>Save</button></form>`;

function relies(file: string, fact: string, html: string, check: (ui: Ui) => Promise<unknown>) {
  test(fact, async ({ ui }) => {
    await ui.mount(html, { joins: !fact.includes("first join") });
    const message = `LiveView has changed: it is no longer true that ${fact}. See live-view/${file}.`;
    expect(await check(ui), message).toBe(true);
  });
}

const inPage = (script) => (ui: Ui) => ui.page.evaluate(script);

async function hears(ui: Ui, expected: object[]) {
  await ui.rest();
  return JSON.stringify(await ui.events()) === JSON.stringify(expected);
}

relies(
  "views.ts",
  "phx:update fires as a patch ends, even one to a LiveComponent alone",
  '<p data-cid="1">Old</p>',
  inPage(() => {
    let seen: string;
    document.addEventListener("phx:update", () => {
      seen = document.querySelector(
        "[data-phx-session].phx-connected [data-phx-component]",
      )?.textContent;
    });
    server.get("p").textContent = "New";
    server.patch();
    return seen === "New";
  }),
);

relies(
  "views.ts",
  "the container gets its data-phx-root-id in the same task as the patch of the first join, before it",
  "<p>Text</p>",
  inPage(async () => {
    const order = [];
    const view = document.getElementById("view");
    view.setAttribute = (name, value) => {
      if (name === "data-phx-root-id")
        order.push("stamp") && queueMicrotask(() => order.push("later"));
      Element.prototype.setAttribute.call(view, name, value);
    };
    document.addEventListener("phx:update", () => order.push("patch"));
    await server.join();
    return order.join().startsWith("stamp,patch");
  }),
);

relies(
  "views.ts",
  "a portal is a template[data-phx-portal] whose first child's id is that of the teleported element",
  '<div id="there"></div><template id="portal" data-phx-portal="#there"><div id="moved">Text</div></template>',
  inPage(() => !!document.querySelector("#there > #moved[data-phx-teleported=view]")),
);

relies(
  "pushes.ts",
  "phx:push tells the kind of a push, what it locks, and when it is answered",
  FORM,
  inPage(async () => {
    const form = document.getElementById("f");
    const pushed = new Promise((done) =>
      form.addEventListener("phx:push", ({ detail }) => done(detail)),
    );
    form.requestSubmit();
    const { eventType, lockElements, loadingComplete } = await pushed;
    await loadingComplete;
    return eventType === "submit" && lockElements.includes(document.getElementById("a"));
  }),
);

relies(
  "patches.ts",
  "phx:undo-loading tells of a reply, and domCallbacks.onPatchStart runs next, before its patch",
  '<button phx-click="go">Old</button>',
  inPage(async () => {
    const button = document.querySelector("button");
    const order = [];
    const note = (what) => order.push(`${what} ${button.textContent}`);
    liveSocket.domCallbacks.onPatchStart = () => note("patch");
    server.onEvent = () => (server.get("button").textContent = "New");
    button.addEventListener("phx:push", ({ detail }) =>
      button.addEventListener(`phx:undo-loading:${detail.ref}`, () => note("reply")),
    );
    button.click();
    while (button.textContent === "Old") await new Promise(requestAnimationFrame);
    return order.join() === "reply Old,patch Old";
  }),
);

relies(
  "pushes.ts",
  "a submit notes in data-phx-disabled what to put back",
  FORM,
  inPage(async () => {
    const button = document.getElementById("off");
    button.disabled = true;
    document.getElementById("f").requestSubmit();
    const noted = button.dataset.phxDisabled === "true";
    button.dataset.phxDisabled = "false";
    while (button.dataset.phxDisabled) await new Promise(requestAnimationFrame);
    return noted && !button.disabled;
  }),
);

relies(
  "pushes.ts",
  "an element that has pushed is acknowledged even if it has moved to the head",
  "<p>Text</p>",
  inPage(async () => {
    const el = document.querySelector("p").appendChild(document.createElement("meta"));
    liveSocket.js().push(el, "ping");
    document.head.append(el);
    const waited = el.hasAttribute("data-phx-ref-src");
    while (!server.events.length) await new Promise(requestAnimationFrame);
    await new Promise((done) => setTimeout(done, 20));
    return waited && !el.hasAttribute("data-phx-ref-src");
  }),
);

relies(
  "copies.ts",
  "a patch to a locked form goes to a copy that the form's own cloneNode makes",
  FORM,
  inPage(() => {
    const form = document.getElementById("f");
    let copy: Element;
    form.cloneNode = (deep) => {
      copy = Node.prototype.cloneNode.call(form, deep);
      return copy;
    };
    server.hold();
    document.getElementById("a").dispatchEvent(new Event("input", { bubbles: true }));
    server.get("#off").title = "new";
    server.patch();
    return copy?.querySelector("#off").title === "new";
  }),
);

relies(
  "sticky.ts",
  "phxPrivate.sticky lists steps that run on the server's element before each morph",
  '<p class="salad-x">Text</p>',
  inPage(() => {
    const el = document.querySelector("p");
    liveSocket.js().setAttribute(el, "id", "ours");
    const ids = [];
    el.phxPrivate.sticky.unshift(["test", (sent) => sent !== el && ids.push(sent.id)]);
    server.patch({ resend: () => true });
    return (
      ids.join() === "" &&
      ids.length === 1 &&
      el.id === "ours" &&
      el.phxPrivate.clientsideIdAttribute
    );
  }),
);

relies(
  "sticky.ts",
  'the step "attrs" keeps what it sets and what it removes',
  '<p class="salad-x" lang="en">Text</p>',
  inPage(() => {
    const el = document.querySelector("p");
    liveSocket.js().setAttribute(el, "title", "ours");
    liveSocket.js().removeAttribute(el, "lang");
    const [, , result] = el.phxPrivate.sticky.find(([name]) => name === "attrs");
    return JSON.stringify(result) === '[[["title","ours"]],["lang"]]';
  }),
);

relies(
  "bindings.ts",
  'phx-click="[]" does nothing, and hides the bindings around it',
  '<div phx-click="row"><p phx-click="[]">Text</p></div>',
  async (ui) => {
    await ui.get("p").click();
    return hears(ui, []);
  },
);

relies(
  "bindings.ts",
  "focus and key bindings are heard on the window, for the event's target and with its value",
  '<p phx-blur="left">Text</p>',
  async (ui) => {
    await ui.get("p").evaluate((el) => {
      el.value = "v";
      dispatchEvent(Object.defineProperty(new FocusEvent("focusout"), "target", { value: el }));
    });
    return hears(ui, [{ event: "left", payload: { value: "v" } }]);
  },
);

relies(
  "bindings.ts",
  "JS.focus calls the focus of any element whose tabIndex is not negative",
  "<p>Text</p>",
  inPage(() => {
    let called = false;
    const focus = () => {
      called = true;
    };
    const el = document.querySelector("p");
    Object.defineProperties(el, { tabIndex: { value: 0 }, focus: { value: focus } });
    liveSocket.execJS(el, '[["focus",{}]]');
    return called;
  }),
);

relies(
  "bindings.ts",
  "a blur event sends a debounced change, and a hidden text input is unused until then",
  FORM,
  async (ui) => {
    await ui.page.evaluate(() => {
      for (const id of ["a", "b"]) {
        document.getElementById(id).dispatchEvent(new Event("input", { bubbles: true }));
      }
      document.getElementById("b").dispatchEvent(new Event("blur"));
    });
    await ui.rest();
    return (
      (await ui.received("change")).map((params) => "_unused_b" in params).join() === "true,false"
    );
  },
);

relies(
  "socket.ts",
  "an encoded JS command is a list of [kind, args]",
  "<p>Text</p>",
  async (ui) => {
    await ui
      .get("p")
      .evaluate((el) => liveSocket.execJS(el, '[["push",{"event":"go","value":{"n":1}}]]'));
    return hears(ui, [{ event: "go", payload: { n: 1 } }]);
  },
);

relies(
  "confirm.ts",
  "phoenix_html asks a data-confirm on phoenix.link.click, and cancels that event for a no",
  '<p data-confirm="Sure?">Text</p>',
  async (ui) => {
    let passed: boolean;
    const asked = await ui.confirming(false, async () => {
      passed = await ui
        .get("p")
        .evaluate((el) =>
          el.dispatchEvent(
            new CustomEvent("phoenix.link.click", { bubbles: true, cancelable: true }),
          ),
        );
    });
    return asked.length === 1 && !passed;
  },
);

relies(
  "navigation.ts",
  "hasPendingLink is true from the start of a patch until its reply has been applied",
  "<p>Text</p>",
  inPage(async () => {
    const stopped = new Promise((resolve) => addEventListener("phx:page-loading-stop", resolve));
    liveSocket.js().patch("?next");
    const wasPending = liveSocket.hasPendingLink();
    await stopped;
    return wasPending && !liveSocket.hasPendingLink();
  }),
);
