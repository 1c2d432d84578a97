import { type Host, isConnected } from "salad_ui";
import { Draft } from "./draft";
import { urlOf } from "./form-url";
import {
  dropFilters,
  dropPlace,
  filterOf,
  filtersIn,
  ORDER,
  takeParams,
  takePlace,
  toUrl,
} from "./params";

const TYPING_PAUSE = 250;

const LINKS = {
  sort: "thead a[data-phx-link]",
  page: ".salad-data-table-footer a[data-phx-link]",
  clear: "[data-part=filters] a[data-phx-link]",
};

type LinkKind = keyof typeof LINKS;

/** A URL that the table has asked for and does not show yet. */
interface Request {
  url: URL;
  /** The filters that the user has cleared, which the form goes on showing until the reply. */
  cleared: Set<string>;
  /** The box whose text has brought it about. */
  typedIn?: HTMLInputElement | undefined;
  /** LiveView's details of the navigation, by which its end is known. */
  navigation?: object;
}

/**
 * The one owner of a table's query. The server renders each link and the form for the query on show,
 * so while a change is on its way they are out of date. This adds each new change to those before it.
 */
export class Query {
  private draft = new Draft();
  private request: Request | undefined;
  /** A change of the form that has not been sent: the user may type on, or the socket is down. */
  private waiting: { typedIn: HTMLInputElement | undefined; timer?: number } | undefined;
  /** The box that the URL on show was typed in. More of that replaces its entry in the history. */
  private typedIn: HTMLInputElement | undefined;

  constructor(
    private host: Host,
    private form: () => HTMLFormElement | undefined,
  ) {}

  get isBusy(): boolean {
    return !!this.request?.navigation;
  }

  changed(input: HTMLInputElement): void {
    const form = this.form();
    if (!form || !input.name || input.form !== form) return;
    const isNative = !input.matches("[data-field]");
    if (isNative) this.draft.keep(input);
    this.request?.cleared.delete(filterOf(input.name, new FormData(form)) ?? "");

    if (this.host.isEarly) {
      this.host.afterJoin(() => this.changed(input));
    } else if (this.isLive || this.host.offline || input.closest("form") !== form) {
      // With no LiveView, a new URL is a new page, which must not come while the user is choosing.
      const typedIn = isNative && input.type !== "checkbox" ? input : undefined;
      this.stop();
      const timer = window.setTimeout(() => this.flush(), typedIn ? TYPING_PAUSE : 0);
      this.waiting = { typedIn, timer };
    }
  }

  submitted(event: Event): void {
    if (event.target !== this.form()) return;
    event.preventDefault();
    this.ask();
  }

  /** Call for each click on the page, before anything acts on it, so that the later action wins. */
  clicked(event: MouseEvent): void {
    const target = event.target as Element;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const link = target.closest?.<HTMLAnchorElement>("a[href]");
    const isOwn = link?.closest("[data-component]") === this.host.el;
    const kind = isOwn && (Object.keys(LINKS) as LinkKind[]).find((it) => link.matches(LINKS[it]));
    if (link && kind) this.follow(link, kind);
    else if (target.closest?.("form") !== this.form()) this.flush();
  }

  /** A navigation has started. One that is not the table's is later than its changes, and ends them. */
  navigating(navigation: { to: string }): void {
    if (toUrl(navigation.to).href === this.request?.url.href) this.request.navigation = navigation;
    else this.abandon();
  }

  arrived(navigation: object): void {
    if (navigation !== this.request?.navigation) return;
    this.typedIn = this.request.typedIn;
    this.request = undefined;
    if (!this.waiting) this.draft.forget();
  }

  /** LiveView leaves the text of a focused input alone, even after Back. */
  wentBack(): void {
    this.abandon();
    const focused = document.activeElement as HTMLInputElement;
    if (focused.matches("input") && focused.form === this.form()) focused.blur();
  }

  /** Sends the change that is waiting, unless the socket is down. */
  flush(): void {
    if (this.waiting && !this.host.offline) this.ask(this.waiting.typedIn);
  }

  paint(): void {
    this.draft.paint();
  }

  stop(): void {
    clearTimeout(this.waiting?.timer);
    this.waiting = undefined;
  }

  private get isLive(): boolean {
    return !!this.host.hook && isConnected(this.host.el);
  }

  private get cleared(): Set<string> {
    return this.request?.cleared ?? new Set();
  }

  /** The first page of the query on show, with all the changes that are on their way. */
  private wanted(): URL {
    const form = this.form();
    const url = toUrl(form ? urlOf(form) : (this.request?.url.href ?? ""));
    if (this.request) takeParams(url, this.request.url, ORDER);
    dropPlace(url);
    dropFilters(url, this.cleared);
    return url;
  }

  /** LiveView or the browser follows the link. For this one click, it leads to the whole query. */
  private follow(link: HTMLAnchorElement, kind: LinkKind): void {
    const href = link.getAttribute("href") as string;
    const cleared = new Set(this.cleared);
    if (kind === "clear") {
      this.draft.discard();
      const kept = filtersIn(toUrl(href));
      for (const it of filtersIn(this.wanted())) if (!kept.includes(it)) cleared.add(it);
    }

    if (this.request || this.waiting) {
      const url = this.wanted();
      if (kind === "sort") takeParams(url, toUrl(href), ORDER);
      if (kind === "page") takePlace(url, toUrl(href));
      dropFilters(url, cleared);
      link.href = url.href;
      setTimeout(() => link.href === url.href && link.setAttribute("href", href));
    }
    this.stop();
    // LiveView ignores a second click on its way to the same URL.
    if (this.isLive && link.href !== this.request?.url.href) {
      this.request = { url: toUrl(link.href), cleared };
    }
  }

  private ask(typedIn?: HTMLInputElement): void {
    const { request } = this;
    const url = this.wanted();
    const replace =
      !!typedIn && typedIn === this.typedIn && (!request || request.typedIn === typedIn);
    this.stop();
    if (this.isLive) {
      this.request = { url, cleared: this.cleared, typedIn };
      this.host.hook?.js().patch(url.href, { replace });
    } else {
      location.assign(url);
    }
  }

  private abandon(): void {
    this.stop();
    this.draft.discard();
    this.request = undefined;
    this.typedIn = undefined;
  }
}
