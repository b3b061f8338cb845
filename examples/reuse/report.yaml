id: report
imports: [./tally.yaml]
steps:
  licence:
    type: workflow
    workflow: tally
    args: { file: LICENSE }
    output_mapping: { length: words }
  say:
    type: log
    depends_on: [licence]
    message: The licence has {{ outputs.licence.length }} words.
