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
  exclude:
    description: Files and folders to leave out, as one glob on each line.
    default: ""
  strict:
    description: Fail the step if anything was not analysed, unless it was excluded on purpose.
    default: "false"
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
        EXCLUDE: ${{ inputs.exclude }}
        STRICT: ${{ inputs.strict }}
      run: |
        flags=(--suite "$SUITE" --format sarif --repository-paths --output "$OUTPUT")
        if [ -n "$FAIL_ON" ]; then flags+=(--fail-on "$FAIL_ON"); fi
        if [ "$TRUSTS" != true ]; then flags+=(--no-repository-config); fi
        if [ "$STRICT" = true ]; then flags+=(--strict); fi
        while read -r glob; do
          if [ -n "$glob" ]; then flags+=("--exclude=$glob"); fi
        done <<< "$EXCLUDE"
        node "$GITHUB_ACTION_PATH/bin/quern.js" scan "${flags[@]}" -- "$FOLDER"
