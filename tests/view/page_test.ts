// The live view in Chromium, served by the real command.
import { assert, join, ROOT, test, until, which } from "../support.ts";
import { launch, watch } from "../support/browser.ts";

const NEEDS = ["unix", "chromium"];
const ALBUM_TOOLS = ["mkdir", "fd", "graphicsmagick", "libreoffice", "pdfunite"];
const MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";

let launched;
Deno.test.afterAll(async () => await (await launched)?.close());

async function debugging(dir, workflow, look) {
  const file = typeof workflow === "string"
    ? workflow
    : dir.write({ "flow.yaml": JSON.stringify(workflow) });
  const words = ["run", file, "--debug-server", "--debug-port", "0"];
  await watch(await (launched ??= launch()), dir, words, look);
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const reads = (page, status) => page.getByRole("status").getByText(status).waitFor();
const card = (page, name) => page.locator("#sheet").getByRole("button", { name });
const part = (page, name) =>
  page.locator("#report section", { has: page.getByRole("heading", { name, exact: true }) });
const command = (exec, rest = {}) => ({ type: "command", exec, ...rest });
const held = (file) => `until [ -e ${file} ]; do sleep 0.02; done`;

test("page: the album is watched, paused and resumed", [...NEEDS, ...ALBUM_TOOLS], async (dir) => {
  ["a.png", "it's $(here).png", "café.png"].forEach((name) => dir.picture(name));
  dir.write({ "notes.rtf": "{\\rtf1 Words}" });
  // The first step waits for us, so that the pause comes in time however slow the browser is.
  const wait = `case "$*" in *pages) ${held("go")};; esac`;
  dir.program("bin/mkdir", `${wait}\nexec ${which("mkdir")} "$@"`);
  await debugging(dir, join(ROOT, "examples/workflows/album.yaml"), async (page) => {
    await card(page, "album: Not started").waitFor();
    await press(page, "Start");
    await card(page, "folders: Running").waitFor();
    await press(page, "Pause");
    await reads(page, "Paused");
    dir.write({ go: "" });
    await card(page, "folders: Succeeded").waitFor();
    assert.equal(dir.has("album.pdf"), false);

    await press(page, "Resume");
    await reads(page, "Succeeded");
    assert.ok(dir.has("album.pdf"));
    await card(page, "thumbnail: Succeeded, 3 items").click();
    await page.getByRole("option", { name: "café.png.png" }).click();
    await part(page, "Command").getByText(/gm convert .*café\.png/).waitFor();
    const picture = part(page, "Pictures").getByRole("img", { name: "café.png.png" });
    await until(() => picture.evaluate((image) => image.naturalWidth === 200));
  });
});

test(
  "page: the keyboard starts, pauses, answers, chooses, stops and resets",
  NEEDS,
  async (dir) => {
    const steps = {
      first: command(`${held("go")}; echo one`),
      ask: { type: "human-input", prompt: "Which colour?", depends_on: ["first"] },
      last: command(`${held("end")}; echo {{ outputs.ask.text }}`, { depends_on: ["ask"] }),
      never: command("touch never", { depends_on: ["last"] }),
    };
    await debugging(dir, { steps }, async (page) => {
      const keys = async (...names) => {
        for (const name of names) await page.keyboard.press(name);
      };
      await card(page, "first: Not started").waitFor();
      await keys("Tab", "Enter");
      await card(page, "first: Running").waitFor();
      await keys("Enter");
      await reads(page, "Paused");
      dir.write({ go: "" });
      await card(page, "first: Succeeded").waitFor();
      assert.equal(await card(page, "ask: Not started").count(), 1);
      await keys("Enter");

      await page.getByLabel("Which colour?").waitFor();
      await card(page, "ask: Waiting").waitFor();
      await keys("Tab", "Tab", "Tab", ..."teal", "Enter");
      await card(page, "last: Running").waitFor();
      await keys("Home");
      await part(page, "Output").getByText("one").waitFor();
      await keys("Shift+Tab", "Shift+Tab", "ArrowRight");
      assert.match(await page.locator(":focus").getAttribute("aria-label"), /^ask: Succeeded/);
      await part(page, "Output").getByText("teal").waitFor();

      await press(page, "Stop");
      await reads(page, "Stopping");
      dir.write({ end: "" });
      await reads(page, "Stopped");
      assert.equal(dir.has("never"), false);
      await press(page, "Reset");
      await card(page, "first: Not started").waitFor();

      await press(page, "Start");
      await card(page, "ask: Waiting").waitFor();
      assert.ok(await page.getByRole("button", { name: "Stop" }).isEnabled());
      // The server goes only after the press: a page that has lost it offers no Pause.
      await page.route("**/api/pause", async (pause) => {
        await page.route("**/api/run?*", (news) => news.abort());
        await pause.continue();
      });
      await press(page, "Pause");
      await page.getByRole("alert").getByText("The server has gone").waitFor();
      // The alert is shown at once, and the controls with the next frame.
      await page.locator("body.lost").waitFor();
      assert.ok(await page.getByRole("button", { name: "Stop" }).isDisabled());
    });
  },
);

test(
  "page: past runs show HTML as text, and items, tries, nesting and size",
  NEEDS,
  async (dir) => {
    const inner = { id: "inner", name: "inner", steps: { deep: command("echo below") } };
    const steps = {
      [MARKUP]: command(`echo '${MARKUP}'`),
      list: command("echo '[1,2,3]'", { forEach: true }),
      each: command(`echo '${MARKUP}' >&2; test {{ outputs.list }} != 2`, { depends_on: ["list"] }),
      flaky: command("test -e once || { touch once; exit 1; }", { on_fail: { retry: { max: 1 } } }),
      outer: { type: "workflow", config: "inner.yaml" },
    };
    const link = (at) => [`s${at}`, { type: "noop", depends_on: at ? [`s${at - 1}`] : [] }];
    const chain = Array.from({ length: 1000 }, (_, at) => link(at));
    dir.write({
      "inner.yaml": JSON.stringify(inner),
      "early.yaml": JSON.stringify({ steps: Object.fromEntries(chain) }),
      "flow.yaml": JSON.stringify({ steps }),
    });
    await dir.ukiryu("run early.yaml");
    assert.match((await dir.ukiryu("run flow.yaml")).stderr, /3 items, 1 failed/);
    await watch(await (launched ??= launch()), dir, ["view", "--port", "0"], async (page) => {
      await reads(page, "Failed");
      assert.equal(await page.getByRole("group", { name: "Controls" }).count(), 0);
      await card(page, "each: Failed, 3 items · 1 failed").waitFor();
      await page.locator("#tries").getByRole("option", { name: "item 2", selected: true })
        .waitFor();
      await part(page, "Error").getByText(MARKUP).waitFor();

      await card(page, `${MARKUP}: Succeeded`).click();
      await part(page, "Output").getByText(MARKUP).waitFor();
      assert.equal(await page.locator("img, b:text-is('bold')").count(), 0);

      await card(page, "flaky: Succeeded, 1 retry").click();
      await page.locator("#tries").getByRole("option", { name: "try 1" }).click();
      await part(page, "Error").waitFor();

      await card(page, "outer: Succeeded, 1 step").click();
      await press(page, "Open its steps");
      await card(page, "deep: Succeeded").waitFor();
      await part(page, "Output").getByText("below").waitFor();

      await page.getByLabel("Past runs").selectOption({ index: 1 });
      await card(page, "s999: Succeeded").waitFor();
      await page.getByLabel("Filter steps").fill("s500");
      await page.getByRole("option", { name: "s500" }).click();
      await card(page, "s501: Succeeded").waitFor();
      assert.ok(await page.locator("main *").count() < 1000, "only what is in sight is drawn");
    });
  },
);
