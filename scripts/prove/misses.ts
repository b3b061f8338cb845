// Why some examples cannot pass in the sandbox, and how many of each tool's do not.
// docs/sandbox.md gives the same causes.
export const MISSES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  "It needs a privilege, another user or a named network namespace": {
    chown: 6,
    install: 2,
    ip: 30,
    ping: 9,
    unzip: 1,
  },
  "It reads or keeps something in the home folder": {
    bash: 1,
    curl: 1,
    gpg: 27,
    npm: 1,
    pip: 3,
    pnpm: 2,
    ukiryu: 4,
    yarn: 2,
  },
  "It looks for another process, or leaves one running": {
    kill: 7,
    lsof: 11,
    pgrep: 4,
    ps: 2,
    ss: 2,
    tmux: 2,
  },
  "It names a path outside the root, which the policy refuses": {
    dd: 2,
    df: 11,
    ls: 2,
    mypy: 1,
    pyright: 1,
    readlink: 2,
    stat: 6,
  },
  "It only reads, but keeps a lock or a cache in the root": {
    cargo: 2,
    "git-lfs": 2,
    "pre-commit": 3,
    restic: 8,
  },
};
