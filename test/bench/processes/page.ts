// Prints how long a 10 MB page takes to parse, and then to deserialise.
import { race } from "../race.ts";

const { deserializeDepot0List } = await import(process.argv[2] ?? "");

function depot(n: number) {
  const time = new Date(1_700_000_000_000 + n * 1000).toISOString();
  return {
    id: `depot-${n}`,
    phase: "open",
    layout: {
      sign_text: `Depot number ${n}`,
      gates: [
        { type: "road", rank: 1, closesAt: time, lanes: [1, 2, 3] },
        { type: "rail", remark: "Freight only", permit: "cGVybWl0" },
      ],
      capacities: { dry: { maximum: 1000 + n, load: 0.5, countedAt: time } },
      memo: null,
    },
    labels: { owner: "north", shift: `${n % 3}` },
    stamp: { user: "ada", time },
  };
}

const count = Math.ceil(10e6 / JSON.stringify(depot(10_000)).length);
const text = JSON.stringify({ values: Array.from({ length: count }, (_, n) => depot(n)) });
const json: unknown = JSON.parse(text);
console.log(
  race(
    () => JSON.parse(text),
    () => deserializeDepot0List(json),
  ).join(" "),
);
