import type { Context, Shape } from "salad_ui";
import { allChoices } from "../../shared/lists/choices";

type List = Context<unknown, Shape>;

/** Asks the server for more options as the end of an open list comes near. */
export class Paging {
  /** The list that more were last asked for. If that brought none, there are none. */
  private asked: string | undefined;
  private request: Promise<unknown> | undefined;
  private frame = 0;

  /** `query` gives what the options are for, or nothing while the list is shut or about to change. */
  constructor(
    private list: List,
    private query: () => string | undefined,
  ) {}

  get isLoading(): boolean {
    return !!this.request;
  }

  get hasMore(): boolean {
    return this.list.isMapped("load-more") && (this.isLoading || this.asked !== this.signature);
  }

  /** Looks in the next frame, when the list is laid out and no patch is under way. */
  check(): void {
    cancelAnimationFrame(this.frame);
    if (this.list.isMapped("load-more")) this.frame = requestAnimationFrame(() => this.load());
  }

  /** Lets it ask again for the same list. */
  forget(): void {
    this.asked = undefined;
  }

  /** Gives up on a reply. */
  stop(): void {
    cancelAnimationFrame(this.frame);
    this.request = this.asked = undefined;
  }

  private get signature(): string {
    return `${allChoices(this.list).length} ${this.query()}`;
  }

  private async load(): Promise<void> {
    const { list } = this;
    const [query, content] = [this.query(), list.part("content")];
    if (query === undefined || !content || this.isLoading || !this.hasMore) return;
    const below = content.scrollHeight - content.scrollTop - content.clientHeight;
    if (below > content.clientHeight / 2) return;

    this.asked = this.signature;
    const request = list.emit("load-more", { query, count: allChoices(list).length });
    this.request = request;
    list.repaint();
    await request;
    if (this.request !== request) return;
    this.request = undefined;
    list.repaint();
  }
}
