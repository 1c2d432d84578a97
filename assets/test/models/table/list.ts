// What a query means: which mails it lists, and which of them are on its page.
export interface Mail {
  id: number;
  name: string;
  kind: string;
  box: string;
}

type Order = [field: "name" | "id", direction: "asc" | "desc"][];

export interface Query {
  box: string;
  search: string;
  kinds: string[];
  order: Order;
  /** A page's number, or the mail that the page follows or precedes. */
  place: { page: number } | { after: Mail } | { before: Mail };
}

export const SIZE = 4;
export const FIRST = { page: 1 };

export const startOf = (box: string): Query => ({
  box,
  search: "",
  kinds: [],
  order: [["id", "asc"]],
  place: FIRST,
});

export const isSameList = (a: Query, b: Query) =>
  a.box === b.box && a.search === b.search && `${a.kinds}` === `${b.kinds}`;

function compare(order: Order, a: Mail, b: Mail) {
  const [field, direction] = order.find(([field]) => a[field] !== b[field]) ?? [];
  return field ? (a[field] < b[field] === (direction === "asc") ? -1 : 1) : 0;
}

export function listOf(mails: Mail[], { box, search, kinds, order }: Query) {
  return mails
    .filter((mail) => mail.box === box && mail.name.includes(search))
    .filter((mail) => !kinds.length || kinds.includes(mail.kind))
    .sort((a, b) => compare(order, a, b));
}

export const lastPage = (list: Mail[]) => Math.max(Math.ceil(list.length / SIZE), 1);

export function pageOf(list: Mail[], { order, place }: Query) {
  if ("after" in place)
    return list.filter((it) => compare(order, it, place.after) > 0).slice(0, SIZE);
  if ("before" in place)
    return list.filter((it) => compare(order, it, place.before) < 0).slice(-SIZE);
  const page = Math.min(place.page, lastPage(list));
  return list.slice((page - 1) * SIZE, page * SIZE);
}

/** A heading sorts upwards, or turns its order. The last key stays, to break ties. */
export function sortedBy(field: "name" | "id", order: Order): Order {
  const direction = `${order[0]}` === `${field},asc` ? "desc" : "asc";
  return [[field, direction], ...order.slice(-1).filter(([last]) => last !== field)];
}

/** A query as far as a URL shows it. A cursor is opaque: the rows tell whether it is right. */
export const gistOf = ({ place, ...query }: Query) => ({
  ...query,
  place: "page" in place ? place.page : Object.keys(place)[0],
});

export function readUrl(href: string) {
  const params = new URL(href).searchParams;
  const filter = (field: string) => {
    const [name] = [...params].find(([name, it]) => name.endsWith("[field]") && it === field) ?? [];
    const value = name?.replace("[field]", "[value]");
    return [...params.getAll(value), ...params.getAll(`${value}[]`)];
  };
  const directions = params.getAll("order_directions[]");
  const order = params.getAll("order_by[]").map((field, index) => [field, directions[index]]);
  return {
    box: params.get("box"),
    search: filter("search").join(),
    kinds: filter("kind").sort(),
    order: order.length ? order : startOf("").order,
    place: ["after", "before"].find((name) => params.has(name)) ?? Number(params.get("page") ?? 1),
  };
}
