# Notes each release that a signed webhook announces, and counts them on weekday mornings.
#   HOOK_SECRET=change-me ukiryu serve examples/workflows/releases.yaml
http_server:
  port: 8080
  auth: { type: hmac, secret: "${HOOK_SECRET}" }

scheduler:
  default_timezone: Europe/Paris

steps:
  release:
    type: http_input
    endpoint: /release
  note:
    type: command
    depends_on: release
    exec: echo {{ outputs.release.version }} >> releases.txt

  count:
    type: command
    schedule: "0 9 * * 1-5"
    exec: touch releases.txt && wc -l < releases.txt
  report:
    type: log
    depends_on: count
    message: "{{ outputs.count }} releases so far"
