// Each family and command, taken to its limits: what was promised against what happened.
import { defineSequence, LimitError } from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertRejects } from "../assert.ts";
import { CONFIG, deno, gridcount, inFolder } from "../cli.ts";
import { measure } from "./measured.ts";

const MEBIBYTES = 300;
const limits = (seconds) =>
  `--max-time ${seconds}s --max-memory ${MEBIBYTES}M --threads 1`.split(" ");
const words = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
const ignore = Deno.build.os === "windows";

/** The time is the processor's, which other work on the machine changes least. The bound is wide. */
function assertKept({ code, cpu, bytes, stderr }, seconds, statuses) {
  assert(statuses.includes(code) && !/estimate was too low|\n +at /.test(stderr), stderr);
  assert(cpu < 2 * seconds + 3, `${cpu} s for a limit of ${seconds} s`);
  assert(bytes < MEBIBYTES * 2 ** 20, `${bytes} bytes for a limit of ${MEBIBYTES} MiB`);
}

for (
  const line of [
    "count balanced --rows 2 --at",
    "count balanced --rows 12 --to",
    "count not-alone --rows 6 --to",
    "count avoiding --rows 1 --avoid 000 --to",
    "count avoiding --rows 2 --avoid 10 --format json --to",
    "count grids --columns 3 --rule 'x => x.value === 0 || !x.around().includes(1)' --to",
    "count regular --sum 3 --to",
    "count derangements --shifts 0,1 --out b.txt --to",
    "count latin --rows 1 --to",
    "count latin --rows 3 --to",
    "count trapezoids --rows 3 --to",
    "tables A172555 --to",
  ]
) {
  Deno.test(`${line} the largest n that a refusal offers keeps to the limits`, () =>
    inFolder(async (cwd) => {
      const refusal = await measure([...words(line), "1000000000", ...limits(0.7)], cwd);
      assertKept(refusal, 0, [2]);
      const [, n] = /Up to n = (\d+) would work/.exec(refusal.stderr);
      assertKept(await measure([...words(line), n, ...limits(0.7)], cwd), 0.7, [0]);
    }));
}

for (
  const line of [
    "count margins --row-sums 9,9,9,8,8,8,7,7,7,6,6,6,5,5,5,4,4,4,3,3,3,2,2,2 --column-sums 9,9,9,8,8,8,7,7,7,6,6,6,5,5,5,4,4,4,3,3,3,2,2,2",
    "count triangles --to 9",
    "count avoiding --rows 16 --avoid 0110,101 --to 30",
    "count regular --sum 5 --zero-diagonal --at 60 --method lefty --trace",
    "check 1,2,3 latin --rows 5 --offset 90",
    "sample not-alone --rows 8 --at 40",
    "sample balanced --rows 4 --at 3 --count 3000000",
    "formula derangements --shifts=0,100",
    "formula latin --rows 3 --pair 1,2:0,1000",
    "recurrence prove balanced --rows 10",
    "recurrence derive balanced --rows 10",
    "shard A172554 --to 40 --part 1 --of 2",
  ]
) {
  Deno.test(`${line.slice(0, 70)} is done or refused within the limits`, () =>
    inFolder(async (cwd) =>
      assertKept(await measure([...words(line), ...limits(1)], cwd), 1, [0, 2])
    ));
}

/** Runs a command until standard error matches, and then presses Ctrl-C. */
function interrupt(line, cwd, pattern) {
  let sent = false;
  return measure(words(line), cwd, {
    onLine(text, child) {
      if (sent || !pattern.test(text)) return;
      sent = true;
      child.kill("SIGINT");
    },
  });
}

Deno.test(
  "a long wait shows progress, and Ctrl-C then leaves no half-written file",
  { ignore },
  () =>
    inFolder(async (cwd) => {
      const [writing, searching, long] = await Promise.all([
        interrupt(
          "count avoiding --rows 1 --avoid 000 --to 60000 --threads 1 --out b.txt",
          cwd,
          /Writing: \d+%/,
        ),
        interrupt("list latin --rows 11 --queen --at 12", cwd, /Searching: /),
        interrupt(
          "count triangles --to 9 --threads 1 --max-time 9d",
          cwd,
          /take about \d+ h\. It cannot resume/,
        ),
      ]);
      assertEquals([writing.code, searching.code, long.code], [130, 130, 130]);
      assertEquals([...Deno.readDirSync(cwd)], []);
    }),
);

Deno.test("a system that gives too little memory gets a message and status 2", {
  ignore: Deno.build.os !== "linux",
}, () =>
  inFolder(async (cwd) => {
    const prefix = ["sh", "-c", 'ulimit -d 1500000; exec "$@"', "sh"];
    const { code, stderr } = await measure(
      words("count A172554 --to 40 --threads 1 --method exchange"),
      cwd,
      { prefix },
    );
    assertEquals(code, 2);
    assertMatch(stderr, /Cannot .* memory/);
    // There is no room for two workers either, and a small job does without.
    assertEquals(
      (await measure(words("count A172554 --to 16 --threads 2"), cwd, { prefix })).code,
      0,
    );
  }));

Deno.test("a command that outruns its estimate is stopped", () =>
  inFolder(async (cwd) => {
    const script = `import { watchLimits } from ${
      JSON.stringify(import.meta.resolve("../../tasks/cli/watch.ts"))
    };
      watchLimits(...Deno.args.map(Number));
      setInterval(() => { for (const end = performance.now() + 20; performance.now() < end;); }, 1);`;
    Deno.writeTextFileSync(`${cwd}/busy.ts`, script);
    for (
      const [given, pattern] of [[["0.1", "1e12"], /Raise --max-time/], [
        ["99", "1e6"],
        /Raise --max-memory/,
      ]]
    ) {
      const { code, stderr } = await deno(["run", "-qA", "--config", CONFIG, "busy.ts", ...given], {
        cwd,
      });
      assertEquals(code, 2);
      assertMatch(stderr, pattern);
    }
  }));

const ENDLESS = "count grids --rows 2 --to 3 --rule 'x => { for (;;); }'";

Deno.test("work that never leaves the main thread free is told of, and keeps to the limits", {
  ignore,
}, () =>
  inFolder(async (cwd) => {
    const greedy = "'x => { for (const all = [];;) all.push(Array(1e4).fill(0.5)); }'";
    Deno.writeTextFileSync(`${cwd}/waits.js`, "await new Promise(() => {});");
    const empty = `${".".repeat(20)}/`.repeat(20);
    const late = Array.from({ length: 40 }, (_, n) => n).map((n) =>
      Array.from({ length: n }, (_, k) => BigInt(k + 1) ** 4n).reduce(
        (a, b) => a * b,
        BigInt(n - 15000),
      )
    );
    for (
      const [line, status, pattern] of [
        [`${ENDLESS} --max-time 0.3s`, 2, /passed the limit of .*--max-time/],
        [
          `count grids --rows 2 --to 3 --rule ${greedy} --max-memory 200M`,
          137,
          /Raise --max-memory/,
        ],
        ["count grids --rows 2 --to 3 --rule waits.js --max-time 0.3s", 2, /Cannot load waits/],
        ["list latin --rows 11 --queen --at 12 --max-time 0.3s", 2, /Cannot finish the list/],
        [
          `puzzle solve ${empty} --rules takuzu --limit 999999999 --max-time 0.3s`,
          2,
          /Cannot solve/,
        ],
        ["puzzle new --size 14 --level hard --count 500 --max-time 0.3s", 2, /Cannot make/],
        [`recurrence guess ${late} --growth --max-time 0.3s`, 2, /order 1[^]*Raise --max-time/],
      ]
    ) {
      const { code, stderr } = await measure(words(line), cwd);
      assertMatch(stderr, pattern);
      assertEquals(code, status, stderr);
    }
    assertEquals((await interrupt(ENDLESS, cwd, /Working: .* so far/)).code, 130);
  }));

Deno.test("the library stops a job that overruns its maxSeconds, but not jobs that share a thread", async () => {
  function term(): bigint {
    for (const end = performance.now() + 10; performance.now() < end;);
    return 1n;
  }
  const sequence = defineSequence({ title: "ones", methods: { slow: { term } } });
  await assertRejects(() => sequence.upTo(6000, { maxSeconds: 0.01 }), LimitError, "is stopped");
  const jobs = Array.from({ length: 4 }, () => sequence.upTo(40, { maxSeconds: 0.01 }));
  assertEquals((await Promise.all(jobs)).map(({ last }) => last), [40, 40, 40, 40]);
});

/** Starts a command in a mount namespace of its own, where stand-in files give it a limit. */
function contained(group: string, file: string): string[] {
  const script = `set -e; cd /sys/fs; mount -t tmpfs none cgroup; mkdir -p cgroup/memory
    echo ${512 * 2 ** 20} > cgroup/${file}; echo ${group} > cgroup/own
    mount --bind cgroup/own /proc/$$/cgroup; cd "$OLDPWD"; exec "$@"`;
  return ["unshare", "-Urm", "--propagation", "private", "sh", "-c", script, "sh"];
}

function canContain(): boolean {
  try {
    const [program, ...args] = contained("0::/", "memory.max");
    return new Deno.Command(program, { args: [...args, "true"] }).outputSync().success;
  } catch {
    return false;
  }
}

Deno.test(
  "the default memory limit is within a container's",
  { ignore: !canContain() },
  () =>
    inFolder(async (cwd) => {
      const line = words("count A172554 --to 40 --method exchange --dry-run");
      for (
        const prefix of [
          contained("0::/", "memory.max"),
          contained("4:memory:/", "memory/memory.limit_in_bytes"),
        ]
      ) {
        const { code, stderr } = await measure(line, cwd, { prefix });
        assertEquals(code, 2);
        assertMatch(stderr, /and \d+ MiB \(--max-memory/);
        assert(Number(/and (\d+) MiB \(--max-memory/.exec(stderr)[1]) <= 384, stderr);
      }
    }),
);

Deno.test(
  "a kill between the renames of a table's files is mended by the next run",
  { ignore },
  () =>
    inFolder(async (cwd) => {
      const script = `import { main } from ${
        JSON.stringify(import.meta.resolve("../../tasks/main.ts"))
      };
      const { renameSync } = Deno;
      let left = Number(Deno.args[0]);
      Deno.renameSync = (from, to) => {
        if (left-- === 0) Deno.kill(Deno.pid, "SIGKILL");
        renameSync(from, to);
      };
      await main(["tables", "A172556", "--to", "2", "--out", "before"]);`;
      Deno.writeTextFileSync(`${cwd}/killed.ts`, script);
      // The two copies of the longer table come first, then the b-file, the CSV and the manifest.
      for (const renames of [1, 3, 4]) {
        await gridcount("tables A172556 --to 3 --out before", { cwd });
        const killed = await deno(["run", "-qA", "--config", CONFIG, "killed.ts", `${renames}`], {
          cwd,
        });
        assertEquals(killed.code, 137);
        const folder = `${cwd}/moved${renames}`,
          read = (name) => Deno.readTextFileSync(`${folder}/${name}`);
        Deno.renameSync(`${cwd}/before`, folder);
        if (renames === 1) {
          Deno.writeTextFileSync(`${folder}/b172556.txt`, "4 edited\n", { append: true });
        }
        assertMatch(
          (await gridcount(`tables A172555 --to 1 --out ${folder}`)).stderr,
          /now agree again/,
        );
        const { tables, kept } = JSON.parse(read("manifest.json"));
        assertEquals([tables.A172556.last, kept["b172556.to3.txt"].last], [2, 3]);
        const ends = ["b172556.txt", "A172556.csv", "b172556.to3.txt"].map((name) =>
          read(name).trim().split("\n").at(-1)[0]
        );
        assertEquals(ends, ["2", "2", "3"]);
        const others = [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) =>
          !/\.(txt|csv|json)$/.test(name)
        );
        assertEquals(
          others.map((name) => read(name).endsWith("edited\n")),
          renames === 1 ? [true] : [],
        );
      }
    }),
);

Deno.test("four runs at once in one folder all reach the manifest", () =>
  inFolder(async (cwd) => {
    const ids = ["A172554", "A172555", "A172556", "A172557"];
    await Promise.all(ids.map((id) => gridcount(`tables ${id} --to 2`, { cwd })));
    const { tables } = JSON.parse(Deno.readTextFileSync(`${cwd}/out/manifest.json`));
    assertEquals(Object.keys(tables).sort(), ids);
  }));
