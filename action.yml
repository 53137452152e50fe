name: Quern
description: Finds vulnerabilities without a build, and leaves SARIF for upload.
inputs:
  path:
    description: The folder to scan.
    default: .
  suite:
    description: code-scanning, security-extended, security-and-quality or all.
    default: code-scanning
  output:
    description: The SARIF file to write.
    default: quern.sarif
  fail-on:
    description: Fail the step if an alert is at least this severe.
    default: ""
  repository-config:
    description: Whether the code's own configuration, models and suppressions count.
    default: "true"
outputs:
  sarif-file:
    description: The SARIF file.
    value: ${{ inputs.output }}
runs:
  using: composite
  steps:
    - name: Build Quern
      shell: bash
      working-directory: ${{ github.action_path }}
      run: node scripts/ready.js
    - name: Scan
      shell: bash
      env:
        FOLDER: ${{ inputs.path }}
        SUITE: ${{ inputs.suite }}
        OUTPUT: ${{ inputs.output }}
        FAIL_ON: ${{ inputs.fail-on }}
        TRUSTS: ${{ inputs.repository-config }}
      run: |
        flags=(--suite "$SUITE" --format sarif --output "$OUTPUT")
        if [ -n "$FAIL_ON" ]; then flags+=(--fail-on "$FAIL_ON"); fi
        if [ "$TRUSTS" != true ]; then flags+=(--no-repository-config); fi
        node "$GITHUB_ACTION_PATH/bin/quern.js" scan "${flags[@]}" -- "$FOLDER"
