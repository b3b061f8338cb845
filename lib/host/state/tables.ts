/**
 * Each step takes the state file from one format to the next, so the format is their number. A step
 * that has been released is never changed.
 */
export const STEPS: readonly string[] = [
  `CREATE TABLE sessions (id TEXT PRIMARY KEY, content TEXT NOT NULL, changed_at INTEGER NOT NULL);
   CREATE TABLE prompt_overrides (
     serial INTEGER PRIMARY KEY, prompt TEXT NOT NULL, session TEXT, content TEXT NOT NULL
   );
   CREATE INDEX overrides_by_prompt ON prompt_overrides (prompt);
   CREATE TABLE runs (
     serial INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, workflow TEXT NOT NULL,
     file TEXT NOT NULL, folder TEXT NOT NULL, status TEXT NOT NULL, started_at INTEGER NOT NULL,
     changed_at INTEGER NOT NULL, bytes INTEGER NOT NULL, request TEXT NOT NULL
   );
   CREATE TABLE run_events (key INTEGER PRIMARY KEY, content TEXT NOT NULL);
   CREATE TABLE deliveries (
     serial INTEGER PRIMARY KEY, file TEXT NOT NULL, source TEXT NOT NULL, key TEXT, lane TEXT,
     content TEXT, run TEXT, deaths INTEGER NOT NULL DEFAULT 0, ended_at INTEGER,
     UNIQUE (file, source, key)
   );
   CREATE INDEX deliveries_by_end ON deliveries (ended_at, file);
   CREATE TABLE assertion_runs (
     serial INTEGER PRIMARY KEY, tool TEXT NOT NULL, at INTEGER NOT NULL, content TEXT NOT NULL
   );
   CREATE INDEX assertions_by_tool ON assertion_runs (tool);
   CREATE TABLE threads (key TEXT PRIMARY KEY, content TEXT NOT NULL, changed_at INTEGER NOT NULL);
   CREATE TABLE step_calls (
     key TEXT PRIMARY KEY, content TEXT NOT NULL, changed_at INTEGER NOT NULL
   );`,
];
