# Who can cause each event, and which parts of its data they write.
extensions:
  - addsTo:
      pack: quern/actions-all
      extensible: externallyTriggerableEventsDataModel
    data:
      - ["discussion"]
      - ["discussion_comment"]
      - ["fork"]
      - ["issue_comment"]
      - ["issues"]
      - ["pull_request"]
      - ["pull_request_review"]
      - ["pull_request_review_comment"]
      - ["pull_request_target"]
      - ["watch"]
      - ["workflow_run"]
  - addsTo:
      pack: quern/actions-all
      extensible: contextTriggerDataModel
    data:
      - ["commit_comment", "github.event.comment"]
      - ["discussion", "github.event.discussion"]
      - ["discussion", "github.event.changes"]
      - ["discussion_comment", "github.event.comment"]
      - ["discussion_comment", "github.event.discussion"]
      - ["discussion_comment", "github.event.changes"]
      - ["fork", "github.event.forkee"]
      - ["gollum", "github.event.pages"]
      - ["issue_comment", "github.event.comment"]
      - ["issue_comment", "github.event.issue"]
      - ["issue_comment", "github.event.changes"]
      - ["issues", "github.event.issue"]
      - ["issues", "github.event.changes"]
      - ["merge_group", "github.event.merge_group"]
      - ["pull_request", "github.event.pull_request"]
      - ["pull_request", "github.event.changes"]
      - ["pull_request", "github.head_ref"]
      - ["pull_request_review", "github.event.pull_request"]
      - ["pull_request_review", "github.event.review"]
      - ["pull_request_review", "github.event.changes"]
      - ["pull_request_review", "github.head_ref"]
      - ["pull_request_review_comment", "github.event.pull_request"]
      - ["pull_request_review_comment", "github.event.comment"]
      - ["pull_request_review_comment", "github.event.changes"]
      - ["pull_request_review_comment", "github.head_ref"]
      - ["pull_request_target", "github.event.pull_request"]
      - ["pull_request_target", "github.event.changes"]
      - ["pull_request_target", "github.head_ref"]
      - ["push", "github.event.commits"]
      - ["push", "github.event.head_commit"]
      - ["workflow_run", "github.event.workflow_run"]
      - ["workflow_run", "github.event.workflow"]
  - addsTo:
      pack: quern/actions-all
      extensible: untrustedEventPropertiesDataModel
    data:
      - ['github\.event\.(issue|pull_request|discussion)\.title', "title"]
      - ['github\.event\.changes\.title\.from', "title"]
      - ['github\.event\.pages\[\d+\]\.(title|page_name)', "title"]
      - ['github\.event\.workflow_run\.(display_title|name)', "title"]
      - ['github\.event\.workflow\.name', "title"]
      - ['github\.event\.(issue|pull_request|discussion|comment|review|review_comment)\.body', "text"]
      - ['github\.event\.changes\.body\.from', "text"]
      - ['github\.event\.((workflow_run\.|merge_group\.)?head_commit|commits\[\d+\])\.message', "text"]
      - ['github\.event\.(pull_request\.head\.repo|workflow_run\.head_repository|forkee)\.description', "text"]
      - ['github\.event\.((workflow_run\.|merge_group\.)?head_commit|commits\[\d+\])\.(author|committer)\.name', "username"]
      - ['github\.event\.((workflow_run\.|merge_group\.)?head_commit|commits\[\d+\])\.(author|committer)\.email', "email"]
      - ['github\.head_ref', "branch"]
      - ['github\.event\.changes\.head\.ref\.from', "branch"]
      - ['github\.event\.pull_request\.head\.(ref|repo\.default_branch)', "branch"]
      - ['github\.event\.workflow_run\.(head_branch|pull_requests\[\d+\]\.head\.ref)', "branch"]
      - ['github\.event\.merge_group\.head_ref', "branch"]
      - ['github\.event\.pull_request\.head\.label', "label"]
      - ['github\.event\.(pull_request\.head\.repo|forkee)\.homepage', "url"]
      - ['github\.event\.(workflow|workflow_run|workflow_run\.referenced_workflows\[\d+\]|comment)\.path', "filename"]
      - ['github\.event\.commits\[\d+\]\.(added|modified|removed)(\[\d+\])?', "filename"]
      # Objects that hold any of the above.
      - ['github\.event', "json"]
      - ['github\.event\.(issue|discussion|comment|review|changes|forkee|pull_request(\.head(\.repo)?)?)', "json"]
      - ['github\.event\.(pages|commits)(\[\d+\])?', "json"]
      - ['github\.event\.((workflow_run\.)?head_commit|commits\[\d+\])(\.(author|committer))?', "json"]
      - ['github\.event\.workflow_run(\.(head_repository|pull_requests))?', "json"]
  - addsTo:
      pack: quern/actions-all
      extensible: contextRoleModel
    data:
      - ['github\.head_ref|github\.event\.(number|(pull_request|issue)\.number|pull_request\.(id|head\.ref))', "moving-head"]
      - ['github\.event\.(workflow_run|check_suite|check_run(\.check_suite)?)\.(head_branch|pull_requests\.\*\.(id|number|head\.ref))', "moving-head"]
      - ['github\.event\.(after|pull_request\.(head\.sha|merge_commit_sha))', "fixed-head"]
      - ['github\.event\.(workflow_run|check_suite|check_run(\.check_suite)?)\.(after|head[._]sha|head_commit\.id|pull_requests\.\*\.head\.sha)', "fixed-head"]
      - ['steps\.[^.]*\.outputs\.(?!.*base)(.*[._-])?(head|ref|sha|branch|commit|(pr|pull_request)[._-]?(number|id))([._-].*)?', "looked-up-head"]
      - ['(.*\.)?(number|id|sha|state|draft|merged|mergeable|mergeable_state|login|full_name|base\.ref|(created|updated|merged)_at)', "harmless-field"]
      - ['github\.event\.(label\.name|(pull_request|issue|discussion)\.labels\.\*\.name)', "label"]
      - ['github\.event\.(comment|issue|pull_request|review|discussion)\.author_association', "association"]
      - ['github\.(triggering_)?actor(_id)?|github\.event\.(sender|workflow_run\.(triggering_)?actor)\.(login|id)', "actor"]
      - ['github\.event\.(comment|issue|pull_request|review|discussion)\.user\.(login|id)', "author"]
      - ['github\.event\.(pull_request\.head\.repo|workflow_run\.head_repository)\.(full_name|id|html_url|url|owner\.(login|id))', "head-repository"]
      - ['github\.event\.(pull_request\.head\.repo|workflow_run\.head_repository)\.fork', "fork-flag"]
