// Has a checkout write each kind of file that users keep.
import { Sandbox } from "./sandbox.ts";

/** Stands for the folder that the files were written in, the only change that is made to them. */
export const PLACEHOLDER = "/SCRATCH";

/** Where a release keeps each file, from the home folder, by its name in the record. */
const PLACES: Readonly<Record<string, string>> = {
  "config.yml": ".ukiryu/config.yml",
  "aliases.json": ".ukiryu/aliases.json",
  "demo.yaml": ".local/share/ukiryu/definitions/demo/1.2.yaml",
};

const ALIASES: Readonly<Record<string, string>> = {
  plain: "demo",
  slash: "demo/1.2",
  at: "demo@1.2",
  range: "demo/>=1.0",
  command: "demo:pack",
  both: "demo/1.2:pack",
};

/** No value is the default, so that a key which is not read makes a difference. */
const SETTINGS: Readonly<Record<string, string>> = {
  register: "register",
  timeout: "2.5",
  dry_run: "true",
  shell: "fish",
  format: "json",
  output: "response.json",
  debug: "true",
  metrics: "true",
  use_color: "false",
  trust_history: "false",
};

export async function storedFiles(checkout: string): Promise<Map<string, string>> {
  using sandbox = new Sandbox(checkout);
  await sandbox.mustRun("definitions add demo.yaml");
  for (const [name, target] of Object.entries(ALIASES)) {
    await sandbox.mustRun(`alias add ${name} ${target}`);
  }
  await sandbox.run("batch requests.jsonl --output results.jsonl");
  await storeSettings(sandbox);

  const paths = [
    ...Object.entries(PLACES).map(([name, place]) => [name, `home/${place}`]),
    ...["requests.jsonl", "results.jsonl"].map((name) => [name, name]),
  ];
  return new Map(
    paths.map(([name, path]) => [name, sandbox.read(path).replaceAll(sandbox.path, PLACEHOLDER)]),
  );
}

async function storeSettings(sandbox: Sandbox): Promise<void> {
  const entries: { key: string }[] = JSON.parse(await sandbox.mustRun("config --format json"));
  for (const { key } of entries) {
    if (!(key in SETTINGS)) throw new Error(`Cannot store "${key}": add a value to SETTINGS.`);
    await sandbox.mustRun(`config set ${key} ${SETTINGS[key]}`);
  }
}
