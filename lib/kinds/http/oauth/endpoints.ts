// Where a provider is: from the caller, else the environment, else the provider's file.
import { ValidationError } from "../../../base/errors.ts";
import { isLoopback } from "../../../base/text/address.ts";
import { show } from "../../../base/text/phrase.ts";
import { variable } from "../../../host/environment.ts";
import { webAddress, withoutLogin } from "../address.ts";

/** A provider's addresses. Each must be HTTPS, unless it is on this machine. */
export interface Endpoints {
  /** Where a person is sent to agree. */
  readonly authorizationUrl?: string;
  /** Where tokens come from. */
  readonly tokenUrl?: string;
  /** Where a token is revoked, as RFC 7009 has it. */
  readonly revokeUrl?: string;
}

const SUFFIXES = {
  authorizationUrl: "AUTH_URL",
  tokenUrl: "TOKEN_URL",
  revokeUrl: "REVOKE_URL",
} as const;

export function endpointsOf(
  provider: string,
  given: Endpoints = {},
  filed: Endpoints = {},
): Endpoints {
  const inEnvironment = (key: keyof Endpoints): string | undefined =>
    variable(endpointVariable(provider, key));
  const tiers: Endpoints[] = [given, {
    authorizationUrl: inEnvironment("authorizationUrl"),
    tokenUrl: inEnvironment("tokenUrl"),
    revokeUrl: inEnvironment("revokeUrl"),
  }, filed];
  const best = (key: keyof Endpoints, among = tiers): string | undefined =>
    among.map((tier) => tier[key]).find(Boolean);
  const tokenUrl = best("tokenUrl");
  // A token from a company's own server must not go to the public one that it stands in for.
  const ofThisServer = tiers.filter((tier) =>
    !tier.tokenUrl || originOf(tier.tokenUrl) === originOf(tokenUrl)
  );
  return {
    authorizationUrl: best("authorizationUrl"),
    tokenUrl,
    revokeUrl: best("revokeUrl", ofThisServer),
  };
}

/** One of the endpoints, if it is there and is safe to send a secret to. */
export function addressOf(provider: string, endpoints: Endpoints, key: keyof Endpoints): URL {
  const text = endpoints[key];
  const remedy = `Set ${endpointVariable(provider, key)}.`;
  if (!text) {
    throw new ValidationError("invalid_option", `${show(provider)} has no ${key}. ${remedy}`);
  }
  const refuse = (problem: string): ValidationError =>
    new ValidationError(
      "invalid_option",
      `The ${key} of ${show(provider)} is ${show(withoutLogin(text), 200)}, ${problem}. ${remedy}`,
    );
  const url = webAddress(text);
  if (/\{\w+\}/.test(text)) {
    throw refuse("which has a placeholder, so it is not an OAuth2 endpoint");
  }
  if (!url) throw refuse("expected a URL that starts with https://");
  if (url.username || url.password) throw refuse("expected no password");
  if (url.protocol === "http:" && !isLoopback(url)) {
    throw refuse("expected https://, since plain HTTP is only for this machine");
  }
  return url;
}

/** A provider's name as it is in the names of variables. */
export function variableStem(provider: string): string {
  return provider.toUpperCase().replace(/[^A-Z\d]/g, "_");
}

export function endpointVariable(provider: string, key: keyof Endpoints): string {
  return `OAUTH_${variableStem(provider)}_${SUFFIXES[key]}`;
}

function originOf(text = ""): string | undefined {
  return webAddress(text)?.origin;
}
