import { Random } from "../../lib/math/integers/random.ts";
import { InputError, LimitError, Puzzle } from "../../mod.ts";
import { assert, assertEquals, assertRejects } from "../assert.ts";
import { allSolutions } from "../oracles/puzzles.ts";
import {
  empty,
  emptyTriangle,
  joined,
  NONE,
  SOLUTION,
  TAKUZU,
  TWO,
  UNIQUE,
  withOneClueFewer,
} from "./boards.ts";

const METHODS = ["deduce", "match"];

Deno.test("both solvers give the known counts", async () => {
  const known = [
    ["not-alone", UNIQUE, 1n, SOLUTION],
    ["not-alone", TWO, 2n],
    ["not-alone", NONE, 0n],
    ["not-alone", empty(6), 368n],
    ["not-alone", empty(8), 34586n],
    ["takuzu", TAKUZU, 1n, "110010/101100/010011/001011/110100/001101"],
    ["takuzu", empty(6), 4140n],
    ["takuzu", empty(4, 8), 0n],
    ["triangulum", emptyTriangle(5), 480n],
  ];
  for (const [rules, text, count, solution] of known) {
    for (const method of METHODS) {
      const found = await Puzzle.parse(text, { rules }).solve({ method });
      assertEquals([found.count, found.exact, "level" in found], [count, true, count === 1n]);
      if (solution) assertEquals(found.solutions.map(joined), [solution]);
    }
  }
});

Deno.test("the empty triangles have the paper's numbers of fillings", async () => {
  assertEquals((await Puzzle.parse(emptyTriangle(6)).solve()).count, 236n * 720n);
  assertEquals((await Puzzle.parse(emptyTriangle(7)).solve()).count, 27820n * 5040n);
});

async function agreeWithOracle(rules, text) {
  const expected = allSolutions(rules, text);
  for (const method of METHODS) {
    const { count, exact, solutions } = await Puzzle.parse(text, { rules }).solve({
      method,
      show: 1e5,
    });
    assertEquals([count, exact], [BigInt(expected.length), true], text);
    assertEquals(solutions.map(joined).sort(), expected, text);
  }
  return expected.length;
}

Deno.test("both solvers list what brute force lists, on random rectangles", async () => {
  const random = new Random(1), seen = new Set();
  for (let round = 0; round < 100; round++) {
    const [rows, columns] = random.shuffle([2 * random.between(2, 3), 2 * random.between(2, 5)]);
    const text = empty(rows, columns).replace(/\./g, () => "01......."[random.below(9)]);
    seen.add(Math.min(2, await agreeWithOracle(round % 2 ? "takuzu" : "not-alone", text)));
  }
  assertEquals([...seen].sort(), [0, 1, 2]);
});

Deno.test("both solvers list what brute force lists, on triangles", async () => {
  for (const [size, level] of [[5, "easy"], [5, "hard"], [6, "medium"]]) {
    const puzzle = await Puzzle.create({ rules: "triangulum", size, level, seed: 1 });
    const altered = `${puzzle}`.replace(/ [6-8]/, " 9");
    for (const text of [`${puzzle}`, altered, ...withOneClueFewer(puzzle).slice(0, 3)]) {
      await agreeWithOracle("triangulum", text);
    }
  }
});

Deno.test("a count that stops at its limit says so", async () => {
  for (const method of METHODS) {
    const { count, exact, solutions } = await Puzzle.parse(empty(8)).solve({
      method,
      limit: 50,
      show: 3,
    });
    assertEquals([count, exact, solutions.length], [50n, false, 3]);
  }
  const open = await Puzzle.parse(empty(14)).solve({ show: 2 });
  assertEquals([open.count, open.exact], [100000n, false]);
  assert(
    open.solutions.every((solution) => allSolutions("not-alone", joined(solution)).length === 1),
  );
});

Deno.test("bad options are refused", async () => {
  await assertRejects(() => Puzzle.parse(TWO).solve({ show: 1e9 }), LimitError, "at most");
  await assertRejects(() => Puzzle.parse(TWO).solve({ limit: 1 }), InputError, "2 or more");
  await assertRejects(
    () => Puzzle.parse(TWO).solve({ method: "guess" }),
    InputError,
    "deduce, match",
  );
});

// Made by Simon Tatham's Unruly, at its hardest level. The "u" makes a board a Takuzu.
const BY_UNRULY = [
  "18x18u:qafAfhiBbaBdbECeaHFHAKbbaedBctFAFfCBAeCBaMDDGDdCecEBGAefJAcGAnabBbaebbaIe",
  "20x20u:ACbjCBBcdEIHAcBBcPCBAEBHacFdbbIbgBCcHgFPFcagdCecbaCdBBAfEBeBfKLDDGbCBeDBBCAcdfmdh" +
  "GCCdAGcbEAddc",
  "20x20:ACbjCBBcdEIHAcBBcPCBAEBHacFdbbIbgBCcHgFPFcagdCecbaCdBBAfEBeBfKLDDGbCBeDBBCAcdfmdhb" +
  "ECCdAGcbEAddc",
];

Deno.test("large boards from another generator have one solution, and none after a wrong entry", async () => {
  for (const id of BY_UNRULY) {
    const puzzle = Puzzle.parse(id), { count, exact, solutions } = await puzzle.solve();
    assertEquals([count, exact], [1n, true]);
    const [clues, solution] = [puzzle.rows.join("/"), solutions[0].rows.join("/")];
    assertEquals(
      [...clues].map((mark, at) => mark === "." ? solution[at] : mark).join(""),
      solution,
    );
    const at = clues.lastIndexOf("."), wrong = [...clues].with(at, `${1 - +solution[at]}`).join("");
    const spoilt = await Puzzle.parse(wrong, { rules: puzzle.rules }).solve();
    assertEquals([spoilt.count, spoilt.exact], [0n, true]);
  }
});
