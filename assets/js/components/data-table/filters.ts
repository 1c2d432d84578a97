import { type Host, isConnected } from "salad_ui";
import { urlOf } from "./form-url";

const TYPING_PAUSE = 250;

/** Takes each change of the filter form to the URL. */
export class Filters {
  /** What the user has entered and the server has yet to render. A patch would take it back. */
  private draft = new Map<HTMLInputElement, { value: string; checked: boolean }>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private underWay = 0;
  /** The box that was last typed in. More of that replaces its entry in the history. */
  private typedIn: HTMLInputElement | undefined;

  constructor(
    private host: Host,
    private form: () => HTMLFormElement | undefined,
  ) {}

  get isBusy(): boolean {
    return this.underWay > 0;
  }

  /** With no LiveView, a new URL is a new page, which should not come while the user is choosing. */
  changed(input: HTMLInputElement): void {
    if (!input.name || input.form !== this.form()) return;
    const isOurs = input.matches("[data-field]");
    if (!isOurs) this.draft.set(input, { value: input.value, checked: input.checked });
    if (this.host.isEarly) this.host.afterJoin(() => this.changed(input));
    else if (this.isLive || !input.form?.contains(input)) this.apply(isOurs ? undefined : input);
  }

  submitted(event: Event): void {
    if (event.target !== this.form()) return;
    event.preventDefault();
    this.go(false);
  }

  arrived(): void {
    this.underWay = Math.max(this.underWay - 1, 0);
    if (!this.underWay && !this.timer) this.draft.clear();
  }

  /** LiveView leaves the text of a focused input alone, even after Back. */
  wentBack(): void {
    this.stop();
    this.draft.clear();
    this.typedIn = undefined;
    const focused = document.activeElement as HTMLInputElement;
    if (focused.form === this.form() && focused.matches("input")) focused.blur();
  }

  paint(): void {
    for (const [input, { value, checked }] of this.draft) {
      if (input.type === "checkbox") input.checked = checked;
      else if (input.value !== value) input.value = value;
    }
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private get isLive(): boolean {
    return !!this.host.hook && isConnected(this.host.el);
  }

  private apply(input?: HTMLInputElement): void {
    const typedIn = input?.type === "checkbox" ? undefined : input;
    const go = () => {
      this.go(!!typedIn && typedIn === this.typedIn);
      this.typedIn = typedIn;
    };
    this.stop();
    this.timer = setTimeout(go, typedIn ? TYPING_PAUSE : 0);
  }

  private go(replace: boolean): void {
    this.stop();
    const form = this.form();
    if (!form) return;
    if (!this.isLive) {
      location.assign(urlOf(form));
      return;
    }
    this.underWay++;
    this.host.hook?.js().patch(urlOf(form), { replace });
    this.host.refresh();
  }
}
