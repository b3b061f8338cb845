// A workflow's steps as a graph, for Mermaid or for Graphviz.
import type { Definition, Step } from "../workflow.ts";
import { routesOf } from "./select.ts";

interface Graph {
  readonly name: string;
  readonly nodes: readonly { readonly id: string; readonly step: Step }[];
  readonly edges: readonly Edge[];
}

interface Edge {
  readonly from: string;
  readonly to: string;
  /** Ours, and never a user's text. */
  readonly label?: string;
  readonly isRoute?: boolean;
}

/** Dependencies are solid arrows, and routes are dashed. Where code chooses a route, none is drawn. */
export function graphOf(
  definition: Definition,
  names: ReadonlySet<string>,
  language: "mermaid" | "dot",
): string {
  const nodes = [...definition.steps.values()].filter(({ name }) => names.has(name))
    // A step's name could be a word of either language, such as `end` or `node`.
    .map((step, index) => ({ id: `s${index + 1}`, step }));
  const ids = new Map(nodes.map(({ id, step }) => [step.name, id]));
  const edges = nodes.flatMap(({ step }) => edgesOf(step, definition)).flatMap((edge) => {
    const [from, to] = [ids.get(edge.from), ids.get(edge.to)];
    return from && to ? [{ ...edge, from, to }] : [];
  });
  const write = language === "dot" ? dotLines : mermaidLines;
  return `${write({ name: definition.name, nodes, edges }).join("\n")}\n`;
}

function edgesOf(step: Step, { steps }: Definition): Edge[] {
  const needs = step.needs.flatMap((group) =>
    group.map((from) => {
      const isEach = steps.get(from)?.forEach && step.fanout !== "reduce";
      const label = [group.length > 1 && "any", isEach && "each"].filter(Boolean).join(", ");
      return { from, to: step.name, label };
    })
  );
  return [...needs, ...routesOf(step).map((it) => ({ ...it, from: step.name, isRoute: true }))];
}

function mermaidLines({ nodes, edges }: Graph): string[] {
  const escaped = (text: string): string =>
    onOneLine(text).replace(
      /[^\p{L}\p{N} .,-]|(?<=^\d+)\.|^-/gu,
      (mark) => `#${mark.codePointAt(0)};`,
    )
      // One between letters means nothing to Markdown, and is common.
      .replace(/(?<=[\p{L}\p{N}])#95;(?=[\p{L}\p{N}])/gu, "_");
  return [
    "flowchart TD",
    ...nodes.map(({ id, step }) => `  ${id}["${escaped(step.name)}<br/>${escaped(step.type)}"]`),
    ...edges.map(({ from, to, label, isRoute }) =>
      `  ${from} ${isRoute ? "-.->" : "-->"}${label ? `|"${label}"|` : ""} ${to}`
    ),
  ];
}

function dotLines({ name, nodes, edges }: Graph): string[] {
  const escaped = (text: string): string =>
    onOneLine(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
  return [
    `digraph "${name.replace(/[^\w.-]+/g, " ")}" {`,
    "  node [shape=box, style=rounded];",
    ...nodes.map(({ id, step }) =>
      `  ${id} [label="${escaped(step.name)}\\n${escaped(step.type)}"];`
    ),
    ...edges.map(({ from, to, label, isRoute }) => {
      const looks = [label && `label="${label}"`, isRoute && "style=dashed"].filter(Boolean);
      return `  ${from} -> ${to}${looks.length > 0 ? ` [${looks.join(", ")}]` : ""};`;
    }),
    "}",
  ];
}

function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]+/gu, " ");
}
