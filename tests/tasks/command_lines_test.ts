/** One table of command lines, and how each must be read. */
import { InputError } from "../../mod.ts";
import { loadCommands } from "../../tasks/cli/commands.ts";
import { readCommandLine } from "../../tasks/cli/parser.ts";
import { assert, assertEquals, assertMatch, assertRejects } from "../assert.ts";
import { gridcount } from "../cli.ts";
import { leavesOf } from "../manual/help_examples.ts";

const root = await loadCommands();
const VALUES = ["1,3:-2,0,2", "-1, 2", "", "007", "true", "a=b", "-", "-x", " é 'q' \"$H\"\n"];

async function read(words: string[]) {
  const { args, flags } = (await readCommandLine(root, words))!;
  return { args, ...Object.fromEntries(flags.names.map((name) => [name, flags.all(name)])) };
}

Deno.test("every flag of every command gives back what was typed", async () => {
  let tried = 0;
  for (const { command, path } of leavesOf(root)) {
    const args = command.arguments?.match(/</g)?.map(() => "x") ?? [];
    for (const { name, value } of command.flags ?? []) {
      const spellings = value === undefined ? [[`--${name}`], [`--${name}`, `--${name}`]] : [
        VALUES.flatMap((text) => [`--${name}`, text]),
        VALUES.map((text) => `--${name}=${text}`),
      ];
      for (const [at, words] of spellings.entries()) {
        const line = at === 0 ? [...path, ...args, ...words] : [...path, ...words, ...args];
        assertEquals(
          await read(line),
          { args, [name]: value === undefined ? [] : VALUES },
          `${line}`,
        );
      }
      const slip = value === undefined ? `--${name}=1` : `--${name}`;
      await assertRejects(() => read([...path, ...args, slip]), InputError, `--${name}`);
      tried++;
    }
  }
  assert(tried > 200, `only ${tried} flags`);
});

Deno.test("arguments are read as they stand", async () => {
  const table: [string[], object][] = [
    [["recurrence", "guess", "-1, 2, -4"], { args: ["-1, 2, -4"] }],
    [["recurrence", "guess", "--", "-1, 2, -4"], { args: ["-1, 2, -4"] }],
    [["recurrence", "guess", "--", "--help"], { args: ["--help"] }],
    [["recurrence", "guess", "-"], { args: ["-"] }],
    [["recurrence", "guess"], { args: [] }],
    [["merge", "a,b", "", "007", "help"], { args: ["a,b", "", "007", "help"] }],
    [["count", "--queen", "latin", "--rows", "3"], { args: ["latin"], queen: [], rows: ["3"] }],
  ];
  for (const [words, expected] of table) assertEquals(await read(words), expected);
});

Deno.test("slips get the same message, with what was likely meant", async () => {
  const table = {
    "cuont": 'Cannot find the command "cuont". Did you mean count?',
    "help puzle": "Did you mean puzzle?",
    "puzzle nwe": 'Cannot find the command "puzzle nwe". Did you mean new?',
    "--rows 3": "Choose from tables, count",
    "count latin --rwos 3": "Did you mean --rows?",
    "count latin -rows 3": "Did you mean --rows?",
    "count latin --no-queen": "Cannot use --no-queen with count",
    "count latin --rows --to 3": "--rows with no value",
    "count": "<family> is missing",
    "count latin 3": '"3" is one argument too many',
  };
  for (const [line, message] of Object.entries(table)) {
    await assertRejects(() => read(line.split(" ")), InputError, message);
  }
  assertMatch((await gridcount("count balnced --to 2")).stderr, /Did you mean balanced\?/);
  assertMatch((await gridcount("count A000045 --to 2")).stderr, /The command `catalogue` lists/);
});

Deno.test("the help shows one family's flags, and its examples once", async () => {
  const lines = ["help count latin", "count latin -h", "count --help", "help", "puzzle help new"];
  const [latin, short, any, top, puzzle] = await Promise.all(lines.map((line) => gridcount(line)));
  assertEquals(short, latin);
  assertMatch(latin.stdout, /--queen[^]*--max-time/);
  assert(!/--shifts|--trace|--across/.test(latin.stdout), latin.stdout);
  assertMatch(any.stdout, /derangements --shifts=S/);
  assertMatch(top.stdout, /catalogue[^]*completions/);
  assertMatch(puzzle.stdout, /--level/);
  for (const { code, stdout, stderr } of [latin, any, top, puzzle]) {
    assertEquals([code, stderr, stdout.match(/Examples/g)?.length], [0, "", 1]);
  }
});

Deno.test("the catalogue lists titles, families and published lengths", async () => {
  const { stdout } = await gridcount("catalogue alone 6 rows");
  assertMatch(stdout, /^A381553 +not-alone +n = 0\.\.70 +Not Alone boards with 6 rows$/m);
  assert(!stdout.includes("A172556"));
  assertEquals((await gridcount("catalogue unheard-of")).code, 1);
});
