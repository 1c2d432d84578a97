// Flop's params, in the URLs of a table.
const FLOP =
  /^(filters|order_by|order_directions|page|page_size|limit|offset|first|last|after|before)(\[|$)/;

export const ORDER = /^order_(by|directions)(\[|$)/;
const SIZE = /^(page_size|limit|first|last)$/;
const PLACE = /^(page|offset|after|before)$/;

export const toUrl = (href: string): URL => new URL(href, location.href);

/** What a URL says of which list it is: its path, and the params that are not Flop's. */
export function addressOf(href: string): string {
  const { pathname, searchParams } = toUrl(href);
  const others = new URLSearchParams([...searchParams].filter(([name]) => !FLOP.test(name)));
  others.sort();
  return `${pathname}?${others}`;
}

const paramsLike = (url: URL, names: RegExp): string[][] =>
  [...url.searchParams].filter(([name]) => names.test(name));

/** Gives `url` the params with such names that `source` has, in place of its own. */
export function takeParams(url: URL, source: URL, names: RegExp): void {
  const taken = paramsLike(source, names);
  for (const [name = ""] of paramsLike(url, names)) url.searchParams.delete(name);
  for (const [name = "", value = ""] of taken) url.searchParams.append(name, value);
}

/** The filter that a param such as `filters[3][value]` belongs to, as its field and operator. */
export function filterOf(name: string, params: URLSearchParams | FormData): string | undefined {
  const prefix = name.match(/^filters\[\d+\]/)?.[0];
  return prefix && `${params.get(`${prefix}[field]`)} ${params.get(`${prefix}[op]`)}`;
}

export const filtersIn = ({ searchParams }: URL): string[] =>
  [...searchParams.keys()].flatMap((name) => filterOf(name, searchParams) ?? []);

export function dropFilters({ searchParams }: URL, filters: Set<string>): void {
  const isDropped = (name: string) => filters.has(filterOf(name, searchParams) ?? "");
  for (const name of [...searchParams.keys()].filter(isDropped)) searchParams.delete(name);
}

/** Makes it the URL of the first page. */
export function dropPlace(url: URL): void {
  for (const [name = ""] of paramsLike(url, PLACE)) url.searchParams.delete(name);
  rename(url, "last", "first");
}

/** Takes a page link's place in the list. A cursor holds only in the order that it was made for. */
export function takePlace(url: URL, link: URL): void {
  const hasCursor = ["after", "before"].some((name) => link.searchParams.has(name));
  if (hasCursor && `${paramsLike(url, ORDER)}` !== `${paramsLike(link, ORDER)}`) return;
  takeParams(url, link, PLACE);
  // Flop refuses a mix of kinds of pagination, so the size goes under the link's name for it.
  const [[from] = [], [to] = []] = [url, link].map((it) => paramsLike(it, SIZE)[0]);
  if (from && to) rename(url, from, to);
}

function rename({ searchParams }: URL, from: string, to: string): void {
  const value = searchParams.get(from);
  if (value === null) return;
  searchParams.delete(from);
  searchParams.set(to, value);
}
