// Where the environment asks for spans to go: by OpenTelemetry's variables, and by Visor's.
import { isRemote } from "../../base/text/address.ts";
import { either, show } from "../../base/text/phrase.ts";
import type { Environment } from "../../host/environment.ts";
import { paths } from "../../host/path.ts";

const PROTOCOLS = ["http/protobuf", "http/json"];
const USUAL_ENDPOINT = "http://localhost:4318";

export interface Destinations {
  readonly collector?: Collector;
  /** Other processes may be writing to it too. */
  readonly file?: string;
  readonly console?: boolean;
}

export interface Collector {
  readonly url: string;
  readonly isJson: boolean;
}

type Warn = (message: string) => void;

/** A setting that cannot be used is a warning, as it may be meant for another program. */
export function destinationsIn(variable: Environment, warn: Warn): Destinations {
  const sinks = sinksIn(variable, warn);
  return {
    collector: sinks.includes("otlp") ? collectorIn(variable, warn) : undefined,
    file: sinks.includes("file") ? fileIn(variable) : undefined,
    console: sinks.includes("console"),
  };
}

function sinksIn(variable: Environment, warn: Warn): string[] {
  const isTrue = (name: string): boolean => variable(name)?.trim().toLowerCase() === "true";
  const listed = (name: string, known: readonly string[]): string[] | undefined => {
    const words = variable(name)?.toLowerCase().split(",").map((word) => word.trim());
    for (const word of words?.filter((word) => !known.includes(word)) ?? []) {
      warn(`${name} has ${show(word)}, expected ${either(known)}.`);
    }
    return words?.filter((word) => known.includes(word));
  };
  if (isTrue("OTEL_SDK_DISABLED")) return [];
  const visors = isTrue("VISOR_TELEMETRY_ENABLED")
    ? listed("VISOR_TELEMETRY_SINK", ["file", "console", "otlp"]) ?? ["file"]
    : [];
  const hasEndpoint = otlpSetting(variable, "ENDPOINT") !== undefined;
  const standard = listed("OTEL_TRACES_EXPORTER", ["otlp", "console", "none"]);
  return [...visors, ...standard ?? (hasEndpoint ? ["otlp"] : [])];
}

function collectorIn(variable: Environment, warn: Warn): Collector | undefined {
  const protocol = otlpSetting(variable, "PROTOCOL") ?? PROTOCOLS[0];
  const base = variable("OTEL_EXPORTER_OTLP_ENDPOINT")?.trim() ?? USUAL_ENDPOINT;
  const url = variable("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT")?.trim() ??
    `${base.replace(/\/$/, "")}/v1/traces`;
  if (!PROTOCOLS.includes(protocol)) {
    warn(
      `No spans are sent: the OTLP protocol is ${show(protocol)}, expected ${either(PROTOCOLS)}.`,
    );
  } else if (!isRemote(url) || !URL.canParse(url)) {
    // It is not quoted, since it may hold a password.
    warn("No spans are sent: the OTLP endpoint is not an http:// or https:// address.");
  } else return { url, isJson: protocol === "http/json" };
}

export function otlpSetting(variable: Environment, name: string): string | undefined {
  const value = variable(`OTEL_EXPORTER_OTLP_TRACES_${name}`) ??
    variable(`OTEL_EXPORTER_OTLP_${name}`);
  return value?.trim();
}

function fileIn(variable: Environment): string {
  const name = `run-${new Date().toISOString().replace(/[:.]/g, "-")}.ndjson`;
  return variable("VISOR_FALLBACK_TRACE_FILE") ??
    paths.join(variable("VISOR_TRACE_DIR") ?? "output/traces", name);
}
