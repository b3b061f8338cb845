id: tally
description: Counts the lines and words of a file.
inputs:
  - name: file
    description: The file to count
    schema: { type: string }
outputs:
  - name: lines
    value: "{{ outputs.count[0].lines }}"
  - name: words
    value: "{{ outputs.count[0].words }}"
steps:
  count:
    type: tool
    tool: wc
    params: { files: ["{{ inputs.file }}"] }
