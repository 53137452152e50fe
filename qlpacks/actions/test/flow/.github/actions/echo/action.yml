inputs:
  text: {}
outputs:
  text:
    value: ${{ steps.copy.outputs.text }}
runs:
  using: composite
  steps:
    - id: copy
      shell: bash
      env:
        TEXT: ${{ inputs.text }}
      run: echo "text=$TEXT" >> "$GITHUB_OUTPUT"
