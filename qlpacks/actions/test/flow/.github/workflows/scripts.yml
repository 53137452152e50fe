on: issues
env:
  BODY: ${{ github.event.issue.body }}
jobs:
  bash:
    steps:
      - id: a
        run: |
          copy=$(echo "$BODY" | tr a b)
          reset=$BODY
          reset=fixed
          maybe=fixed
          if true; then maybe=$BODY; fi
          wrap() { echo "[$1]"; }
          read -r line <<< "$BODY"
          for word in $BODY; do last=$word; done
          echo "$BODY" > note.txt
          {
            echo "copy=$copy"
            echo "reset=$reset"
            echo "maybe=$maybe"
            echo "wrapped=$(wrap "$BODY")"
            echo "other=$(wrap fixed)"
            echo "line=$line"
            echo "last=$last"
            echo "file=$(cat ./note.txt)"
            echo "length=${#BODY}"
            echo "digits=$(echo "$BODY" | tr -cd 0-9)"
            echo "called=$(./tools/greet.sh "$BODY")"
          } >> "$GITHUB_OUTPUT"
      - run: |
          echo ${{ steps.a.outputs.copy }} # $ code
          echo ${{ steps.a.outputs.reset }}
          echo ${{ steps.a.outputs.maybe }} # $ code
          echo ${{ steps.a.outputs.wrapped }} # $ code
          echo ${{ steps.a.outputs.other }}
          echo ${{ steps.a.outputs.line }} # $ code
          echo ${{ steps.a.outputs.last }} # $ code
          echo ${{ steps.a.outputs.file }} # $ code
          echo ${{ steps.a.outputs.length }} ${{ steps.a.outputs.digits }}
          echo ${{ steps.a.outputs.called }} # $ code
      - run: echo ${{ env.LATER }}
      - run: |
          echo "LATER=$BODY" | tee -a "$GITHUB_ENV" # $ envvar
          echo "FIRST=$(echo "$BODY" | head -n 1)" >> "$GITHUB_ENV"
          echo "$BODY" >> "$GITHUB_PATH" # $ envpath
          awk "/$BODY/" file # $ argument
          echo "$BODY" | awk '{ print }'
      - run: eval "$LATER" # $ code
      - run: |
          [[ $BODY =~ ^[0-9]+$ ]] || exit 1
          eval "$BODY"
  others:
    steps:
      - id: pwsh
        shell: pwsh
        run: |
          $text = $env:BODY
          "text=$text" >> $env:GITHUB_OUTPUT
          Invoke-Expression $text # $ code
      - id: js
        uses: actions/github-script@v7
        with:
          script: |
            const { title } = context.payload.issue;
            core.setOutput("title", title.trim());
            core.setOutput("isBug", title.includes("bug"));
            const safe = ${{ toJSON(github.event.issue.title) }};
            const unsafe = "${{ github.event.issue.title }}"; // $ code
            return process.env.BODY;
      - run: |
          echo ${{ steps.pwsh.outputs.text }} # $ code
          echo ${{ steps.js.outputs.title }} # $ code
          echo ${{ steps.js.outputs.isBug }}
          echo ${{ steps.js.outputs.result }} # $ code
