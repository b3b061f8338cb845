import { TemplateError } from "../../lib/language/liquid/error.ts";
import { LiquidTemplate } from "../../lib/language/liquid/template.ts";
import { assert, failure, test } from "../support.ts";

const textOf = (source, scope = {}, options = {}) =>
  new LiquidTemplate(source).text(scope, options);

/** A hole is shown as a list of its value and any mode. */
const shown = (pieces) =>
  pieces.map((piece) =>
    typeof piece === "string" ? piece : [piece.value, ...piece.mode ? [piece.mode] : []]
  );
const piecesOf = (source, scope = {}) => shown(new LiquidTemplate(source).pieces(scope));

test("whatever prints a value makes a hole of it", () => {
  const v = "{{ w }}{% raw %}\0\uE0000\uE001; x";
  for (
    const source of [
      "{{ v }}",
      "{{- v -}}",
      "{% echo v %}",
      "{% cycle v, w %}",
      "{% liquid\n assign a = v\n echo a %}",
      "{% assign a = v %}{% assign b = a %}{{ b }}",
      "{% capture a %}{{ v }}{% endcapture %}{% capture b %}{{ a }}{% endcapture %}{{ b }}",
      "{% capture a %}{{ v }}{% endcapture %}{{ a | strip }}",
      "{% for item in list %}{{ item }}{% endfor %}",
      "{{ missing | default: v }}",
      "{{ v | default: 'ls' }}",
      "{{ v | base64 | base64_decode }}",
      "{{ v | to_json | parse_json }}",
      "{{ v | raw | append: '' }}",
      "{% assign a = v | raw %}{{ a }}",
      "{% capture a %}{{ v | raw }}{% endcapture %}{{ a | shell_escape }}",
    ]
  ) assert.deepEqual(piecesOf(`<${source}>`, { v, w: "no", list: [v] }), ["<", [v], ">"], source);
});

test("what the author wrote is text, until a filter or a value takes its place", () => {
  const cases = {
    '{{ glob | default: "*.ts" }}': ["*.ts"],
    '{{ "" | default: "*.ts" }}': ["*.ts"],
    '{{ v | default: "a; b" }}': [["a; b"]],
    '{{ glob | default: "a b" | shell_escape }}': [["a b"]],
    '{% assign flags = "-l -a" %}ls {{ flags }}': ["ls -l -a"],
    '{% assign x = "a; b" %}{% assign x = v %}{{ x }}': [["a; b"]],
    '{% assign x = "a; b" %}{% for x in list %}{{ x }}{% endfor %}': [["a; b"]],
    '{{ v | prepend: "ls " }}': [["ls a; b"]],
    "{% capture c %}ls {{ v }} | wc{% endcapture %}{{ c }}": ["ls ", ["a; b"], " | wc"],
    "{% capture c %}ls {{ v }}{% endcapture %}{{ c | raw }}": ["ls ", ["a; b"]],
    "{% capture c %}ls {{ v }}{% endcapture %}{{ c | upcase }}": [["LS A; B"]],
    "{% raw %}{{.Id}}{% endraw %}": ["{{.Id}}"],
  };
  for (const [source, pieces] of Object.entries(cases)) {
    assert.deepEqual(piecesOf(source, { v: "a; b", list: ["a; b"] }), pieces, source);
  }
});

test("a list stays one through a join with a space, and an unset value stays unset", () => {
  const list = ["a b", "c"];
  const cases = {
    "{{ list }}": list,
    '{{ list | join: " " }}': list,
    "{{ list | join }}": list,
    '{{ list | reverse | join: " " | shell_escape }}': ["c", "a b"],
    '{{ list | join: " " | default: "." }}': list,
    '{% assign all = list | join: " " %}{{ all }}': list,
    '{{ list | join: "," }}': "a b,c",
    '{{ list | join: " " | upcase }}': "A B C",
    '{{ missing | join: " " }}': undefined,
    "{{ missing | strip | upcase | shell_escape }}": undefined,
  };
  for (const [source, value] of Object.entries(cases)) {
    assert.deepEqual(piecesOf(source, { list }), [[value]], source);
  }
  assert.equal(textOf('{{ list | join: " " }}/{{ list }}', { list }), "a b c/a bc");
});

test("a quoting filter quotes only where nothing else will", () => {
  const scope = { v: "it's $a!" };
  const quoted = `'it'\\''s $a!'`;
  for (const filter of ["shell_escape", "escape_shell", "shell_escape_double"]) {
    assert.deepEqual(piecesOf(`{{ v | ${filter} }}`, scope), [[scope.v]]);
  }
  assert.equal(textOf("{{ v | shell_escape }} {{ none | escape_shell }}", scope), `${quoted} ''`);
  assert.equal(textOf("{{ v | shell_escape_double }}", scope), `"it's \\$a!"`);
  assert.deepEqual(piecesOf("{{ v | shell_escape | raw }}", scope), [[quoted, "raw"]]);
  assert.deepEqual(
    piecesOf('{% assign q = v | shell_escape %}{{ q }}{{ q | prepend: "ls " | raw }}', scope),
    [[scope.v], [`ls ${quoted}`, "raw"]],
  );
  assert.deepEqual(
    shown(new LiquidTemplate("{{ v }} {{ v | shell_escape }}").trustedPieces(scope)),
    [[scope.v, "raw"], " ", [quoted, "raw"]],
  );
});

test("the added filters", () => {
  const scope = { map: { a: [{ b: 0 }] }, none: [], text: 'é "q"\n' };
  const cases = {
    "{{ map }}": '{"a":[{"b":0}]}',
    "{{ map | to_json | parse_json | get: 'a.0.b' }}": "0",
    "{{ map | get: 'constructor.name' }}{{ map.constructor }}{{ text.__proto__ }}": "",
    "{{ '{oops' | parse_json }}": "{oops",
    "{{ text | json_escape }}": 'é \\"q\\"\\n',
    "{{ 'é' | base64 }} {{ 'w6k=' | base64_decode }}": "w6k= é",
    "{{ ' area://web_app! ' | safe_label }}": "area:/webapp",
    "{{ 'a!,?,b' | split: ',' | safe_label_list | join: '+' }}": "a+b",
    "{{ 'a\\\\nb\\\\tc' | unescape_newlines }}": "a\nb\tc",
    "{{ '[[1], [2, [3]]]' | parse_json | flatten | json }}": "[1,2,3]",
    "{{ map | not_empty }} {{ none | not_empty }} {{ missing | not_empty }}": "true false false",
    "{{ missing | coalesce: none, '', nil, 'last' }}": "last",
  };
  for (const [source, text] of Object.entries(cases)) assert.equal(textOf(source, scope), text);
});

test("where_exp takes Liquid's operators and JavaScript's", () => {
  const list = [{ n: 1, tags: ["x"] }, null, { n: 2, s: "a && (b)", tags: [] }, { n: 3, ok: true }];
  const cases = {
    "i.n > 1 and i.ok != true": "2",
    "i && (i.n === 1 || i.ok)": "13",
    "i.ok || i.n == 1 && i.n == 2": "3",
    "i && !i.ok && !(i.n !== 2)": "2",
    'i?.s == "a && (b)"': "2",
    "i.tags.length": "1",
    'i.tags contains "x"': "1",
  };
  for (const [condition, kept] of Object.entries(cases)) {
    assert.equal(textOf(`{{ list | where_exp: "i", '${condition}' | map: "n" }}`, { list }), kept);
  }
});

test("a caller adds filters of its own, which see the scope", () => {
  const filters = { lookup: (key, [fallback], scope) => scope.store[key] ?? fallback };
  const template = new LiquidTemplate("{{ 'a' | lookup }}{{ 'b' | lookup: 2 }}", { filters });
  assert.equal(template.text({ store: { a: 1 } }), "12");
  assert.throws(() => new LiquidTemplate("{{ 'a' | lookup }}"), /no filter "lookup"/);
});

test("a faulty template is refused, with the place and the cause", async () => {
  const cases = [
    ["ab {{ v", 3, /not closed/],
    ["ab {% if v %}", 3, /not closed/],
    ["a\n{% if v %}{{ v | upcas }}{% endif %}", 12, /no filter "upcas".*"upcase"/],
    ["{% if v | not_emty %}{% endif %}", 0, /no filter "not_emty"/],
    ["{% cycle v | nope %}", 0, /no filter "nope"/],
    ["a{% endif %}", 1, /"endif" is out of place/],
    ["{% if v %}{% elseif w %}{% endif %}", 10, /no tag "elseif".*"elsif"/],
    ["{% include 'x' %}", 0, /not supported.*readfile/],
    ["{% render v %}", 0, /not supported/],
    ["{% layout 'x' %}", 0, /not supported/],
    ["{% readfile v %}", 0, /expected one path in quotes/],
    ["{% readfile 'a' | append: v %}", 0, /expected one path in quotes/],
    ["{{ list | where_exp: 'i', v }}", 0, /expression in quotes/],
    ["{{ list | find_exp: 'i', v }}", 0, /expression in quotes/],
    ["{{ list | where_exp: 'i', 'i.f(1)' }}", 26, /is not comparisons/],
    ["x".repeat(300_000), 0, /over the limit/],
    ["{{ v }}".repeat(5001), 0, /over the limit of 5000 tags/],
  ];
  for (const [source, offset, cause] of cases) {
    const error = await failure(() => new LiquidTemplate(source));
    assert.ok(error instanceof TemplateError, source);
    assert.match(`${error.message} ${error.suggestion}`, cause);
    assert.equal(error.offset, offset, source);
  }
  assert.throws(() => new LiquidTemplate("{% if v %}".repeat(2000)), /more than 100 deep/);
});

test("readfile reads a value, and only inside its folder", ["unix"], (dir) => {
  dir.write({
    "in/a.txt": "{{ v }} $(x)",
    "in/bytes": Uint8Array.of(255, 216, 255, 224, 0, 16),
    "in2/b.txt": "b",
  });
  dir.link("in/link", dir.at("in2/b.txt"));
  const options = { folder: dir.at("in") };
  const template = new LiquidTemplate('cat {% readfile "a.txt" %}');
  assert.deepEqual(shown(template.pieces({ v: 1 }, options)), ["cat ", ["{{ v }} $(x)"]]);
  assert.throws(() => template.text({}), /may read no file/);
  const read = (path) => () => textOf(`{% readfile "${path}" %}`, {}, options);
  for (const path of ["../in2/b.txt", "link", dir.at("in2/b.txt")]) {
    assert.throws(read(path), /it is outside/);
  }
  assert.throws(read("missing"), /no such file/);
  assert.throws(read("bytes"), /not UTF-8/);
});

test("a render that takes too long or makes too much is ended", () => {
  const list = Array.from({ length: 1000 }, (_, index) => index);
  const loops = "{% for a in list %}".repeat(4) + "{% endfor %}".repeat(4);
  assert.throws(() => textOf(loops, { list }, { timeoutMs: 20 }), /took longer than 20ms/);
  for (
    const source of [
      "{% for a in (1..9999999999) %}{% endfor %}",
      "{% for a in list %}{% capture s %}x{{ s }}{{ s }}{% endcapture %}{% endfor %}",
      "{% assign s = 'x' %}{% for a in list %}{% assign s = s | append: s %}{% endfor %}",
    ]
  ) assert.throws(() => textOf(source, { list }, { timeoutMs: 60_000 }), /made more than/, source);
});

test("a render leaves its scope, and the next render, as they were", () => {
  const scope = { v: "x" };
  const template = new LiquidTemplate("{{ a }}{% assign a = 'ls' %}{% increment n %}");
  assert.deepEqual([template.text(scope), template.text(scope)], ["0", "0"]);
  assert.deepEqual(scope, { v: "x" });
});
