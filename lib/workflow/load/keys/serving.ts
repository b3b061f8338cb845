// The keys that say how `ukiryu serve` starts runs.
import {
  about,
  all,
  BOOLEAN,
  byName,
  choice,
  ignored,
  type Keys,
  list,
  MAPPING,
  mapping,
  STEP_NAME,
  TEMPLATE,
  TEXT,
  WHOLE,
} from "./shape.ts";
import { MESSAGE_TRIGGERS, SLACK } from "./slack.ts";

const TLS = mapping({
  enabled: BOOLEAN,
  ...all("cert key", TEXT),
  ...ignored("ca rejectUnauthorized", "Clients' certificates are not checked. Use `auth`."),
});

const AUTH = mapping({
  type: choice("hmac", "bearer_token", "basic", "none"),
  ...all("secret username password", TEXT),
}, "type");

const JOB = mapping(
  {
    ...all("schedule timezone description", TEXT),
    workflow: STEP_NAME,
    inputs: MAPPING,
    enabled: BOOLEAN,
    output: { ignored: "Send the result from a step.", harmless: [{ type: "none" }] },
  },
  "schedule",
  "workflow",
);

export const SERVING_KEYS: Keys = {
  http_server: about(
    mapping({
      enabled: BOOLEAN,
      port: WHOLE,
      host: TEXT,
      tls: TLS,
      auth: AUTH,
      endpoints: list(mapping({ ...all("path name", TEXT), transform: TEMPLATE }, "path")),
    }),
    "How `ukiryu serve` takes webhooks: `port`, `host`, `auth`, `tls` and `endpoints`.",
  ),
  slack: SLACK,
  scheduler: about(
    mapping({
      enabled: BOOLEAN,
      default_timezone: TEXT,
      cron: byName(JOB),
      ...ignored("storage limits permissions ha", "Schedules come only from the file."),
      ...ignored("check_interval_ms", "A job starts at its time."),
      on_message: MESSAGE_TRIGGERS,
    }),
    "`cron` has the jobs of `ukiryu serve`, by name: `schedule`, `workflow` (a step), `inputs` and `timezone`. `on_message` has the triggers for Slack's messages.",
  ),
};
