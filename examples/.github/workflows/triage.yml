# Flawed on purpose: `npm start` scans this folder.
name: Triage
on:
  issues:
    types: [opened]

permissions:
  issues: write

jobs:
  classify:
    runs-on: ubuntu-latest
    outputs:
      area: ${{ steps.parse.outputs.area }}
    steps:
      - id: parse
        env:
          TITLE: ${{ github.event.issue.title }}
        run: |
          area=$(echo "$TITLE" | cut -d: -f1)
          echo "area=$area" >> "$GITHUB_OUTPUT"

  label:
    needs: classify
    runs-on: ubuntu-latest
    steps:
      - run: gh issue edit "$NUMBER" --add-label "${{ needs.classify.outputs.area }}"
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.issue.number }}
      - uses: actions/github-script@v7
        with:
          script: core.info(`Labelled ${context.payload.issue.number}`);
