on:
  workflow_call:
    inputs:
      text: { type: string }
      fixed: { type: string }
    outputs:
      text:
        value: ${{ jobs.work.outputs.text }}
jobs:
  work:
    outputs:
      text: ${{ inputs.text }}
    steps:
      - run: echo ${{ inputs.text }} # $ code
      - run: echo ${{ inputs.fixed }}
      - run: echo ${{ secrets.hidden }} # $ code
