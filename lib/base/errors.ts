import type { Finding } from "./document/finding.ts";

// Each class states its name, since the bundle renames the classes themselves.

/** Why something failed. A code keeps its meaning in every release; a message may be reworded. */
export type ErrorCode =
  | "definition_not_found"
  | "definition_unreadable"
  | "definition_invalid"
  | "register_not_found"
  | "tool_not_found"
  | "tool_not_installed"
  | "profile_not_found"
  | "unknown_command"
  | "invalid_parameters"
  | "invalid_option"
  | "arguments_too_long"
  | "unquotable"
  | "precondition_failed"
  | "policy_refused"
  | "sandbox_unavailable"
  | "unknown_shell"
  | "unsupported_platform"
  | "permission_denied"
  | "file_exists"
  | "file_error"
  | "cannot_start"
  | "exit_code"
  | "signal"
  | "output_missing"
  | "output_unparsable"
  | "output_limit"
  | "output_abandoned"
  | "postcondition_failed"
  | "credential_missing"
  | "remote_not_allowed"
  | "connection_failed"
  | "http_status"
  | "auth_failed"
  | "tool_error"
  | "memory_limit"
  | "call_limit"
  | "model_failed"
  | "budget_spent"
  | "missing_variable"
  | "prompt_not_found"
  | "session_not_found"
  | "step_failed"
  | "critical_issue"
  | "run_not_found"
  | "state_unreadable"
  | "unsupported_runtime"
  | "no_worker"
  | "call_lost"
  | "timeout"
  | "aborted";

/** The base of every error that this library throws. */
export class UkiryuError extends Error {
  static {
    this.prototype.name = "UkiryuError";
  }
  /** The cause, for programs to match on. */
  readonly code: ErrorCode;

  /** Makes an error with a code and a message for people. */
  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The base of the errors about a definition file. */
export class DefinitionError extends UkiryuError {
  static {
    this.prototype.name = "DefinitionError";
  }
  /** Each fault, with its place in the file. */
  readonly findings: readonly Finding[];

  /** Makes an error from what was found in the file. */
  constructor(code: ErrorCode, message: string, findings: readonly Finding[] = []) {
    super(code, message);
    this.findings = findings;
  }
}

/** A definition file or a register folder does not exist. */
export class DefinitionNotFoundError extends DefinitionError {
  static {
    this.prototype.name = "DefinitionNotFoundError";
  }
}

/** A definition cannot be read, or is not YAML. */
export class DefinitionLoadError extends DefinitionError {
  static {
    this.prototype.name = "DefinitionLoadError";
  }
}

/** A definition is YAML, but breaks the format's rules. */
export class DefinitionValidationError extends DefinitionError {
  static {
    this.prototype.name = "DefinitionValidationError";
  }
}

/** No definition has this name. */
export class ToolNotFoundError extends UkiryuError {
  static {
    this.prototype.name = "ToolNotFoundError";
  }
}

/** The tool has a definition, but this machine has no executable that fits it. */
export class ToolNotInstalledError extends ToolNotFoundError {
  static {
    this.prototype.name = "ToolNotInstalledError";
  }
}

/** The definition has no profile for this platform and version. */
export class ProfileNotFoundError extends UkiryuError {
  static {
    this.prototype.name = "ProfileNotFoundError";
  }
}

/** One mistake in a call. */
export interface Mistake {
  /** The parameter at fault, as the caller or the definition names it. */
  readonly parameter: string;
  /** What is wrong, and what would be right. */
  readonly message: string;
}

/** A call was refused, and nothing was run. */
export class ValidationError extends UkiryuError {
  static {
    this.prototype.name = "ValidationError";
  }
  /** Every parameter at fault. Empty when the fault is not a parameter's. */
  readonly mistakes: readonly Mistake[];

  /** Makes a refusal. */
  constructor(code: ErrorCode, message: string, mistakes: readonly Mistake[] = []) {
    super(code, message);
    this.mistakes = mistakes;
  }
}

/** A policy refused the call, and nothing was run. */
export class PolicyError extends ValidationError {
  static {
    this.prototype.name = "PolicyError";
  }
}

/** We cannot quote for a shell of this name. */
export class UnknownShellError extends UkiryuError {
  static {
    this.prototype.name = "UnknownShellError";
  }
}

/** The platform is unknown, or is not the one that we run on. */
export class UnsupportedPlatformError extends UkiryuError {
  static {
    this.prototype.name = "UnsupportedPlatformError";
  }
}

/** Deno withheld a permission that the call needs. The message names the flag. */
export class PermissionError extends UkiryuError {
  static {
    this.prototype.name = "PermissionError";
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
