/** Finds Jupyter, and gives it this Deno as a kernel without installing one. */
import { basename, delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt, InputError } from "../../../lib/runtime/errors.ts";

/** The environment in which Jupyter finds the kernel. */
type KernelEnvironment = Record<string, string>;

/** Runs `work` with a kernel named "deno", which lives in a temporary folder for that long. */
export async function withKernel<Result>(
  work: (env: KernelEnvironment) => Promise<Result>,
): Promise<Result> {
  const folder = Deno.makeTempDirSync({ prefix: "gridcount-kernel-" });
  try {
    const argv = [Deno.execPath(), "jupyter", "-q", "--kernel", "--conn", "{connection_file}"];
    Deno.mkdirSync(join(folder, "kernels", "deno"), { recursive: true });
    Deno.writeTextFileSync(
      join(folder, "kernels", "deno", "kernel.json"),
      JSON.stringify({ argv, display_name: "Deno", language: "typescript" }),
    );
    return await work({
      JUPYTER_PATH: [folder, Deno.env.get("JUPYTER_PATH") || []].flat().join(delimiter),
    });
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

function succeeds(command: string, args: string[]): boolean {
  const program = new Deno.Command(command, { args, stdin: "null" });
  return attempt(() => program.outputSync().success) ?? false;
}

/** A Python that has Jupyter's client. The first on PATH is often not the system's. */
export function findPython(): string {
  const chosen = Deno.env.get("JUPYTER_PYTHON");
  const candidates = chosen ? [chosen] : ["python3", "python", "/usr/bin/python3"];
  const found = candidates.find((name) =>
    succeeds(name, ["-c", "import jupyter_client, nbformat"])
  );
  if (found) return found;
  throw new InputError(
    `Cannot run the notebooks: found no Jupyter in ${candidates.join(", ")}. Try ` +
      "`pip install jupyter-client nbformat`, or set JUPYTER_PYTHON to a Python that has them.",
  );
}

/** The text of a notebook after a run in its folder. A cell that failed ends it, with an error. */
export async function executeNotebook(
  text: string,
  path: string,
  { python, env, seconds }: { python: string; env: KernelEnvironment; seconds: number },
): Promise<string> {
  const child = new Deno.Command(python, {
    args: [fileURLToPath(new URL("execute.py", import.meta.url)), `${seconds}`],
    cwd: dirname(path),
    env: { ...env, NO_COLOR: "1" },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const [{ success, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([text]).stream().pipeTo(child.stdin).catch(() => {}),
  ]);
  if (success) return new TextDecoder().decode(stdout);
  const reason = new TextDecoder().decode(stderr).trim().split("\n").at(-1);
  throw new InputError(`Cannot run ${basename(path)} under Jupyter: ${reason}`);
}

/** Serves `folder` in JupyterLab or Jupyter Notebook until that ends, and gives its exit status. */
export async function openNotebooks(folder: string, args: string[]): Promise<number> {
  const server = ["jupyter-lab", "jupyter-notebook"].find((name) => succeeds(name, ["--version"]));
  if (!server) {
    throw new InputError(
      "Cannot open the notebooks: neither jupyter-lab nor jupyter-notebook is on PATH. " +
        "Try `pip install jupyterlab`.",
    );
  }
  return await withKernel(async (env) => {
    const child = new Deno.Command(server, { args, cwd: folder, env }).spawn();
    // Ctrl-C reaches Jupyter too, which asks before it stops. The kernel's folder must outlive that.
    Deno.addSignalListener("SIGINT", () => {});
    if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => child.kill());
    return (await child.status).code;
  });
}
