// What is known of a provider before any request: its file, and the environment.
import { DefinitionNotFoundError, DefinitionValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Provider } from "../../formats/matimo/provider.ts";
import { variable } from "../../host/environment.ts";
import { absolute, namesFile } from "../../host/path.ts";
import { endpointVariable, variableStem } from "../../kinds/http/oauth/endpoints.ts";

export type Setting = "CLIENT_ID" | "CLIENT_SECRET" | "REDIRECT_URI";

/** By its name or its file. One that has no file has only its name. */
export async function findProvider(
  nameOrFile: string,
  { definition, register }: { readonly definition?: string; readonly register?: string },
): Promise<Provider & { readonly file?: string }> {
  const isFile = namesFile(nameOrFile);
  const file = isFile ? nameOrFile : definition ??
    await (await import("../../catalog/providers.ts")).findProviderFile(nameOrFile, { register });
  if (file === undefined) return { name: nameOrFile, scopes: [] };

  const { readData } = await import("../../host/document.ts");
  const { providerIn } = await import("../../formats/matimo/provider.ts");
  const provider = providerIn(readData(absolute(file)));
  if (!provider) {
    const message = `${
      show(file, 300)
    } is not a provider's file: expected "type: provider" and a name.`;
    throw new DefinitionValidationError("definition_invalid", message);
  }
  if (isFile || provider.name === nameOrFile) return { ...provider, file };
  const message = `${show(file, 300)} defines the provider ${show(provider.name)}, not ${
    show(nameOrFile)
  }.`;
  throw new DefinitionNotFoundError("definition_not_found", message);
}

export function unknownProvider(name: string): DefinitionNotFoundError {
  return new DefinitionNotFoundError(
    "definition_not_found",
    `There is no provider ${
      show(name)
    }. Name its file, add that with \`ukiryu definitions add\`, ` +
      `or set ${endpointVariable(name, "authorizationUrl")} and ${
        endpointVariable(name, "tokenUrl")
      }.`,
  );
}

/** Ours first, then the two that Matimo's providers tell their users to set. */
export function variablesFor(provider: string, setting: Setting): string[] {
  const stem = variableStem(provider);
  return [`OAUTH_${stem}_${setting}`, `${stem}_OAUTH_${setting}`, `${stem}_${setting}`];
}

export function settingOf(provider: string, setting: Setting): string | undefined {
  return variablesFor(provider, setting).map(variable).find(Boolean);
}
