import { measureGrowth } from "../../lib/formats/writing_cost.ts";
import { log2 } from "../../lib/math/integers/logarithm.ts";
import { explained } from "../../lib/runtime/errors.ts";
import {
  avoiding,
  balanced,
  derangements,
  InputError,
  LimitError,
  oeis,
  Table,
  toBFile,
  toCSV,
} from "../../mod.ts";
import { writeAtomically } from "../../tasks/cli/files.ts";
import { saveTable } from "../../tasks/cli/table_folder.ts";
import { writeTerms } from "../../tasks/commands/count/write.ts";
import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "../assert.ts";
import { CONFIG, gridcount, inFolder, ROOT } from "../cli.ts";

const [read, write] = [Deno.readTextFileSync, Deno.writeTextFileSync];
const names = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
const ignore = Deno.build.os === "windows";
const save = async (folder, id, last) => saveTable(folder, id, await oeis(id).upTo(last));
const lines = (table, out) => writeTerms(table, { format: "lines", single: false, out });

Deno.test("a streamed table is the same text as a whole one, in every format", () =>
  inFolder(async (folder) => {
    // Long enough for several batches and for workers, with a term longer than a piece.
    const terms = Array.from({ length: 600 }, (_, n) => (-7n) ** BigInt(n % 50 ? 5 * n : n / 50));
    const long = 10n ** 1_100_000n - 1n,
      table = new Table(3, [0n, long, ...terms], { notes: ['"terms":['] });
    const short = new Table(3, terms.slice(0, 40), table), out = `${folder}/a`;
    await lines(table, out);
    assert(
      read(out) ===
        toBFile(new Table(3, [0n, 1n, ...terms], table)).replace(
          "\n4 1\n",
          `\n4 ${"9".repeat(1_100_000)}\n`,
        ),
    );
    const whole = {
      csv: await toCSV(short),
      json: `${JSON.stringify(short)}\n`,
      list: `${short.terms.join(", ")}\n`,
    };
    for (const [format, text] of Object.entries(whole)) {
      await writeTerms(short, { format, single: false, out: out + format });
      assertEquals(read(out + format), text);
    }
  }));

Deno.test("a shorter table leaves the longer one under another name, with its record", () =>
  inFolder(async (folder) => {
    await save(folder, "A172556", 9);
    const longer = read(`${folder}/b172556.txt`);
    const { stderr } = await gridcount(["tables", "A172556", "--to", "3", "--out", folder]);
    assertMatch(stderr, /b172556\.txt held terms .* kept as .*b172556\.to9\.txt/);
    assertEquals(read(`${folder}/b172556.to9.txt`), longer);
    const { tables, kept } = JSON.parse(read(`${folder}/manifest.json`));
    assertEquals([tables.A172556.last, kept["b172556.to9.txt"].last], [3, 9]);
    // A longer table loses nothing, and the same older one is kept only once.
    for (const last of [9, 9, 5]) await save(folder, "A172556", last);
    assertEquals(names(folder), [
      "A172556.csv",
      "A172556.to9.csv",
      "b172556.to9.txt",
      "b172556.txt",
      "manifest.json",
    ]);
  }));

Deno.test("one file keeps other terms too, but not the same in another form", () =>
  inFolder(async (folder) => {
    const out = `${folder}/b.txt`, table = new Table(0, [1n, 6n, 90n]);
    for (const same of ["n,a(n)\n1,6\n", "1, 6", "a note"]) {
      write(out, same);
      await lines(table, out);
    }
    assertEquals(names(folder), ["b.txt"]);
    for (const other of ["0 1\n1 20\n", "0 1\n5 7\n"]) {
      write(out, other);
      await lines(table, out);
    }
    assertEquals(["b.old.txt", "b.old-2.txt"].map((name) => read(`${folder}/${name}`)), [
      "0 1\n1 20\n",
      "0 1\n5 7\n",
    ]);
  }));

Deno.test("tables saved at the same time all reach the manifest", () =>
  inFolder(async (folder) => {
    const ids = ["A172554", "A172555", "A172556", "A172557", "A172558", "A172559"];
    await Promise.all(ids.map((id) => save(folder, id, 2)));
    assertEquals(Object.keys(JSON.parse(read(`${folder}/manifest.json`)).tables).sort(), ids);
  }));

Deno.test("a failure between a table's files leaves them all as they were", () =>
  inFolder(async (folder) => {
    await save(folder, "A172556", 3);
    const snapshot = () => names(folder).map((name) => [name, read(`${folder}/${name}`)]);
    const before = snapshot(), { renameSync } = Deno;
    for (const victim of ["b172556.txt", "A172556.csv", "manifest.json"]) {
      Deno.renameSync = (from, to) => {
        if (to.endsWith(victim)) throw Object.assign(new Error("Busy"), { code: "EBUSY" });
        renameSync(from, to);
      };
      await assertRejects(() => save(folder, "A172556", 2), InputError, victim)
        .finally(() => Deno.renameSync = renameSync);
      assertEquals(snapshot(), before);
    }
  }));

Deno.test("a killed run's record is followed only if it is whole and names temporary files", () =>
  inFolder(async (folder) => {
    const line = (version, name) =>
      `${JSON.stringify({ version, moves: [], leftovers: [name] })}\n`;
    write(`${folder}/notes`, "mine");
    for (const text of [line(1, "notes"), line(2, "notes.0123abcd.tmp")]) {
      write(`${folder}/.gridcount.lock`, text);
      await assertRejects(() => save(folder, "A172556", 2), InputError, "a stopped run");
    }
    write(`${folder}/.gridcount.lock`, line(1, "notes").slice(0, -5));
    await save(folder, "A172556", 2);
    assertEquals(names(folder), ["A172556.csv", "b172556.txt", "manifest.json", "notes"]);
  }));

Deno.test("a manifest may have its version in quotes", () =>
  inFolder(async (folder) => {
    write(`${folder}/manifest.json`, '{"format":"gridcount-manifest","version":"1","tables":{}}');
    await save(folder, "A172556", 2);
    assertEquals(JSON.parse(read(`${folder}/manifest.json`)).version, 1);
  }));

Deno.test("links and modes are respected", { ignore }, () =>
  inFolder((folder) => {
    const path = (name) => `${folder}/${name}`;
    write(path("private"), "old", { mode: 0o600 });
    Deno.symlinkSync("private", path("link"));
    Deno.symlinkSync("later", path("dangling"));
    write(path("shared"), "old");
    Deno.linkSync(path("shared"), path("twin"));
    writeAtomically({ [path("link")]: "a", [path("dangling")]: "b", [path("shared")]: "c" });
    assertEquals(["private", "later", "twin"].map((name) => read(path(name))), ["a", "b", "c"]);
    assertEquals([
      Deno.lstatSync(path("link")).isSymlink,
      Deno.statSync(path("private")).mode & 0o777,
    ], [true, 0o600]);
    Deno.chmodSync(path("private"), 0o400);
    assertThrows(() => writeAtomically({ [path("link")]: "d" }), InputError, "read-only");
    assertEquals(names(folder), ["dangling", "later", "link", "private", "shared", "twin"]);
  }));

Deno.test("--out - is standard output, and an ending that misleads gets a warning", () =>
  inFolder(async (cwd) => {
    const [dash, csv, pdf] = await Promise.all(
      [
        "count A000166 --out -",
        "count A172555 --to 1 --out x.csv",
        "puzzle new --size 4 --level easy --out p.pdf",
      ]
        .map((line) => gridcount(line, { cwd })),
    );
    // With no --to, an entry is counted as far as it is published.
    assertMatch(dash.stdout, /^0 1\n1 0\n2 1\n[^]*\n450 \d+\n$/);
    assertMatch(csv.stderr, /Warning: x\.csv .* add --format csv/);
    assertMatch(pdf.stderr, /Warning: p\.pdf .* --format takes/);
    assertEquals(names(cwd), ["p.pdf", "x.csv"]);
  }));

Deno.test("from a subfolder, an input is found and an output is named from there", () =>
  inFolder(async (cwd) => {
    Deno.mkdirSync(`${cwd}/sub`);
    write(`${cwd}/deno.json`, "{}");
    write(`${cwd}/sub/m.csv`, "1,0\n0,1\n");
    const args = [
      "run",
      "-qA",
      "--config",
      CONFIG,
      `${ROOT}tasks/main.ts`,
      ..."count margins --from m.csv --out n.txt".split(" "),
    ];
    const { stderr } = await new Deno.Command(Deno.execPath(), {
      args,
      cwd,
      env: { INIT_CWD: `${cwd}/sub` },
    }).output();
    assertMatch(new TextDecoder().decode(stderr), /Wrote \.\.[\\/]n\.txt:/);
    assertEquals(read(`${cwd}/n.txt`), "2\n");
  }));

Deno.test("the size of a far term is foreseen from the first terms", async () => {
  for (
    const sequence of [
      balanced({ rows: 4 }),
      derangements({ shifts: [0, 1] }),
      avoiding({ rows: 1, across: ["000"] }),
      avoiding({ rows: 2, across: ["10"] }),
    ]
  ) {
    const bits = log2((await sequence.only(3000)).at(3000)),
      foreseen = (await measureGrowth(sequence, 3000))(3000);
    assert(Math.abs(foreseen / bits - 1) < 0.1, `${sequence.title}: ${foreseen} for ${bits}`);
  }
});

Deno.test("writing counts against the limits, and a long job says whether it can resume", async () => {
  const [long, triangles] = await Promise.all([
    gridcount("count avoiding --rows 1 --avoid 000 --to 200000 --max-time 5s --threads 2"),
    gridcount("count triangles --to 9 --threads 2 --dry-run"),
  ]);
  assertEquals([long.code, long.stdout], [2, ""]);
  assertMatch(long.stderr, /Up to n = \d{5} would work/);
  assertMatch(triangles.stdout, /it cannot resume/);
});

Deno.test("the engine's lack of memory is a limit, and its other faults are not", () => {
  const caught = (work) => {
    try {
      work();
    } catch (error) {
      return explained(error);
    }
  };
  for (
    const work of [
      () => new ArrayBuffer(2 ** 52),
      () => new WebAssembly.Memory({ initial: 0, maximum: 1 }).grow(2),
      () => 1n << 2n ** 40n,
      () => "ab".repeat(2 ** 29),
    ]
  ) assert(caught(work) instanceof LimitError, `${work}`);
  assert(!(caught(() => 1n / 0n) instanceof LimitError));
});
