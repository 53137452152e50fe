# Flawed on purpose: `npm start` scans this folder.
name: Preview
on: pull_request_target

permissions:
  contents: read

jobs:
  build:
    if: |
      ${{ contains(github.event.pull_request.labels.*.name, 'safe to preview') }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.pull_request.head.sha }}
      - run: npm ci && npm run preview
        env:
          PREVIEW_TOKEN: ${{ secrets.PREVIEW_TOKEN }}
