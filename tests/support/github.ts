// A real git repository, and as much of GitHub's API as a run asks for.
import { assert } from "../support.ts";
import { serve } from "./server.ts";

export const TOKEN = "ghs_of_the_test_only";

/** Makes `repo` in the scratch folder. `commit` writes files, and gives the commit's id. */
export async function repositoryIn(dir) {
  const git = async (...words) => {
    const who = ["-c", "user.name=Ann", "-c", "user.email=ann@example.com"];
    const { code, stdout, stderr } = await dir.run("git", ["-C", "repo", ...who, ...words]);
    assert.equal(code, 0, stderr);
    return stdout.trim();
  };
  const write = (files) =>
    Object.entries(files).forEach(([name, content]) => dir.write({ [`repo/${name}`]: content }));
  const commit = async (message, files = {}) => {
    write(files);
    await git("add", "-A");
    await git("commit", "-q", "--allow-empty", "-m", message);
    return await git("rev-parse", "HEAD");
  };
  await dir.run("git", ["init", "-q", "-b", "main", "repo"]);
  return { path: dir.at("repo"), git, write, commit };
}

/** For pull request 7 of o/r. Lists come in pages of a hundred, and comments are kept. */
export async function serveGithub({ files = [], comments = [], pull, mayWrite = true } = {}) {
  const server = await serve(({ method, url, body }, response) => {
    const { pathname, searchParams } = new URL(url, server.url);
    const route = `${method} ${pathname.replace("/repos/o/r", "")}`;
    const paged = (items) => {
      const page = Number(searchParams.get("page") ?? 1);
      const next = `${server.url}${pathname}?per_page=100&page=${page + 1}`;
      if (page * 100 < items.length) response.setHeader("link", `<${next}>; rel="next"`);
      return items.slice(page * 100 - 100, page * 100);
    };
    if (route === "GET /pulls/7") return pull;
    if (route === "GET /pulls/7/files") return paged(files.slice(0, 3000));
    if (route.startsWith("GET /compare/")) return { files: files.slice(0, 300) };
    if (route === "GET /issues/7/comments") return paged(comments);
    if (route === "POST /issues/7/comments" && mayWrite) {
      const user = { login: "github-actions[bot]", type: "Bot" };
      comments.push({ id: comments.length + 1, user, ...JSON.parse(body) });
      return comments.at(-1);
    }
    const edited = comments.find(({ id }) => route === `PATCH /issues/comments/${id}`);
    if (edited && mayWrite) return Object.assign(edited, JSON.parse(body));
    response.statusCode = 403;
    return { message: "Resource not accessible by integration" };
  });
  return Object.assign(server, { comments });
}

export function pullRequest(more = {}) {
  return {
    number: 7,
    title: "Add search",
    body: null,
    user: { login: "stranger", type: "User" },
    author_association: "NONE",
    base: { ref: "main", sha: "a".repeat(40) },
    head: { ref: "search", sha: "b".repeat(40) },
    ...more,
  };
}

/** The variables of a job that was started for an event. */
export function jobVariables(dir, server, name, payload) {
  return {
    GITHUB_ACTIONS: "true",
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: dir.write({ "event.json": JSON.stringify(payload) }),
    GITHUB_REPOSITORY: "o/r",
    GITHUB_API_URL: server.url,
    GITHUB_TOKEN: TOKEN,
    GITHUB_STEP_SUMMARY: dir.at("summary.md"),
  };
}
