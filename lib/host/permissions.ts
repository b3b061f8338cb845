import { PermissionError } from "../base/errors.ts";
import { runtime } from "./runtime/current.ts";
import type { Permission } from "./runtime/types.ts";

/** Whether we have a permission. Asking first means that we never cause a prompt. */
export function isGranted(permission: Permission): boolean {
  return runtime.isGranted(permission);
}

const MAY_READ_ALL = isGranted({ name: "read" });

export function mayRead(path: string): boolean {
  return MAY_READ_ALL || isGranted({ name: "read", path });
}

/** Whether we may signal any process, and not only our own children. */
export function mayEndAnyProcess(): boolean {
  return isGranted({ name: "run" });
}

/** Throws if a call asks for a process group that we could not end. */
export function checkProcessGroup({ processGroup }: { readonly processGroup?: boolean }): void {
  if (!processGroup || mayEndAnyProcess()) return;
  const message = "Not permitted to end a process group. Run Deno with an unscoped --allow-run.";
  throw new PermissionError("permission_denied", message);
}

let isNetworkKept = false;

/** For what needs it whatever the call is, as the sending of spans does. */
export function keepNetwork(): void {
  isNetworkKept = true;
}

/** For good. Under --allow-all it stays, since to lose any part of that would close /proc to us. */
export function giveUpNetwork(): void {
  if (!isNetworkKept && !isGranted({ name: "ffi" })) runtime.revoke?.({ name: "net" });
}

/** Deno keeps /proc, /sys, most of /dev and network shares from us, though not from a tool. */
export const OFF_LIMITS = "Deno opens that place only under --allow-all";

/** If Deno withheld a permission, throws an error that says what for, and names the flag. */
export function rethrowIfDenied(error: unknown, action: string, flag: string): void {
  const cause = runtime.causeOf(error);
  if (cause !== "denied" && cause !== "off_limits") return;
  const remedy = cause === "off_limits"
    ? `${OFF_LIMITS}. Use another place, a pipe, or the npm package's command.`
    : remedyFor(String(error), flag);
  throw new PermissionError("permission_denied", `Not permitted to ${action}. ${remedy}`, {
    cause: error,
  });
}

/** Deno also refuses a scoped --allow-run while a variable such as LD_LIBRARY_PATH is set. */
function remedyFor(message: string, flag: string): string {
  const variable = /\b(?:LD|DYLD)_\w+/.exec(message)?.[0];
  return variable
    ? `Unset ${variable}, or run Deno with an unscoped --allow-run.`
    : `Run Deno with ${flag}.`;
}
