/** The seeds that `SEEDS` names, or else these. */
export function seedsOr(usual: number[]) {
  if (!process.env.SEEDS) return usual;
  const [last, first = 1] = process.env.SEEDS.split("-").map(Number).reverse();
  if (!(first <= last)) throw new Error("SEEDS is a count or a range, such as 50 or 51-100.");
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
