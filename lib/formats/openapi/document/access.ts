// Where an operation is served, and what it asks for before it answers.
import { listOf, type Mapping, mappingOf, valueAt } from "../../../base/document/document.ts";
import { isRemote } from "../../../base/text/address.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Scheme, Server } from "../api.ts";
import { flaw, textOf, textsOf, type Warn } from "./loose.ts";
import type { References } from "./references.ts";

const IN_AUTHORIZATION = { in: "header", field: "Authorization" } as const;

/** `holders` are the document, the path item and the operation. The last that has servers wins. */
export function serverOf(holders: readonly Mapping[], documentUrl: string): Server | undefined {
  const listed = holders.map(({ servers }) => listOf(servers)).findLast((all) => all.length > 0);
  const servers = listed?.map(serverFrom) ?? [swaggerServer(holders, documentUrl)];
  const server = servers.find(({ url }) => /^(?:https?:|\{)/i.test(url)) ?? servers[0];
  const isRelative = !/^(?:[a-z][\w+.-]*:|\{)/i.test(server.url);
  if (isRelative && isRemote(documentUrl) && URL.canParse(server.url, documentUrl)) {
    const { href } = new URL(server.url || "/", documentUrl);
    return { ...server, url: href.replace(/%7B(.*?)%7D/g, "{$1}") };
  }
  return server.url === "" ? undefined : server;
}

function serverFrom(written: unknown): Server {
  const { url = written, variables } = mappingOf(written);
  const entries = Object.entries(mappingOf(variables)).map(([name, variable]) => {
    const { default: usual, enum: values } = mappingOf(variable);
    const text = usual === "" ? "" : textOf(usual);
    return [name, { default: text, values: values ? textsOf(values) : undefined }];
  });
  return { url: textOf(url) ?? "", variables: Object.fromEntries(entries) };
}

function swaggerServer(holders: readonly Mapping[], documentUrl: string): Server {
  const [{ host, basePath }] = holders;
  const schemes = textsOf(holders.findLast((holder) => holder.schemes)?.schemes);
  const isPlain = schemes.length > 0
    ? schemes.includes("http") && !schemes.includes("https")
    : documentUrl.startsWith("http:");
  const name = textOf(host)?.replace(/\/+$/, "");
  const origin = !name || isRemote(name) ? name ?? "" : `${isPlain ? "http" : "https"}://${name}`;
  return { url: origin + (textOf(basePath)?.replace(/^\/?/, "/") ?? ""), variables: {} };
}

/** A way that names an unknown scheme is left out. It is a mistake if no other is left. */
export function securityOf(operation: Mapping, references: References, warn: Warn): Scheme[][] {
  const { root } = references;
  const components = references.follow(root.components);
  const known = references.follow(
    valueAt(components, ["securitySchemes"]) ?? root.securityDefinitions,
  );
  const problems: string[] = [];
  const ways = listOf(operation.security ?? root.security).flatMap((way) => {
    const names = typeof way === "string" ? [way] : Object.keys(mappingOf(way));
    const schemes = names.map((name) =>
      schemeOf(name, mappingOf(references.follow(valueAt(known, [name]))))
    );
    const unusable = schemes.filter((scheme) => typeof scheme === "string");
    problems.push(...unusable);
    return unusable.length > 0 ? [] : [schemes.filter((scheme) => typeof scheme === "object")];
  });
  if (ways.length === 0 && problems.length > 0) throw flaw(problems[0]);
  for (const problem of problems) warn(["security"], problem);
  return ways;
}

/** A scheme, or why it cannot be used. Nothing, for one that is no part of a request. */
function schemeOf(name: string, written: Mapping): Scheme | string | undefined {
  const subject = `The security scheme ${show(name)}`;
  const type = textOf(written.type)?.toLowerCase();
  if (type === undefined) return `${subject} is not defined`;
  if (type === "mutualtls") return undefined;
  if (type === "apikey") {
    const place = (["header", "query", "cookie"] as const).find((each) => each === written.in);
    const field = textOf(written.name);
    return place && field ? { name, in: place, field } : `${subject} needs "name" and "in"`;
  }
  const isToken = type === "oauth2" || type === "openidconnect";
  const word = isToken ? "bearer" : type === "http" ? textOf(written.scheme) : type;
  if (word === undefined) return `${subject} needs "scheme"`;
  if (/^(?:basic|bearer)$/i.test(word)) {
    return { name, ...IN_AUTHORIZATION, prefix: /^basic$/i.test(word) ? "Basic" : "Bearer" };
  }
  if (type !== "http") return `${subject} has the unknown type ${show(written.type)}`;
  return { name, ...IN_AUTHORIZATION, prefix: word };
}
