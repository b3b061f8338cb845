import { testWorkflow } from "../../workflow.ts";

/** Runs the tests of a file that is made from this text or data, in a scratch folder. */
export function testIn(dir, file, options = {}) {
  const text = typeof file === "string" ? file : JSON.stringify(file, null, 1);
  return testWorkflow(dir.write({ "suite.yaml": text }), { cwd: dir.path, ...options });
}

/** What each case that failed was told, by its name. */
export function failuresIn({ cases }) {
  return Object.fromEntries(
    cases.filter(({ status }) => status === "failed")
      .map(({ name, failures }) => [name, failures.map(({ message }) => message).join("\n")]),
  );
}
