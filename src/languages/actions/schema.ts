import type { FactWriter } from "../../extract/facts.ts";
import { COMMON_TABLES, COMMON_UNIONS, type SchemaDefinition } from "../../extract/schema.ts";

export const YAML_KINDS = ["scalar", "mapping", "sequence", "alias"] as const;

export const NODE_KINDS = [
  "scalar",
  "mapping",
  "sequence",
  "expression",
  "workflow",
  "action",
  "runs",
  "local_job",
  "external_job",
  "run_step",
  "uses_step",
  "other_step",
  "script",
  "on",
  "event",
  "input",
  "outputs",
  "env",
  "permissions",
  "strategy",
  "needs",
  "if",
  "environment",
  "defaults",
] as const;
export type NodeKind = (typeof NODE_KINDS)[number];

export const TERM_KINDS = ["string", "constant", "context", "access", "call", "not", "binary"] as const;
export type TermKind = (typeof TERM_KINDS)[number];

export const SCRIPT_KINDS = [
  "block",
  "subshell",
  "pipeline",
  "logical",
  "if",
  "while",
  "for",
  "case",
  "function",
  "test",
  "command",
  "assignment",
  "redirect",
  "word",
  "literal",
  "variable",
  "substitution",
  "arithmetic",
  "interpolation",
] as const;
export type ScriptKind = (typeof SCRIPT_KINDS)[number];

/** The `yaml*` tables up to `yaml_locations` are CodeQL's, so that GitHub's own pack runs on them. */
export const ACTIONS_SCHEMA = {
  tables: {
    ...COMMON_TABLES,
    yaml: {
      doc: "YAML nodes as written. The nth pair of a mapping, from 1, has its key at n and its value at -n.",
      columns: [
        "id: new @yaml_node",
        "kind: int",
        "parent: @yaml_node_parent",
        "idx: int",
        "tag: string",
        "tostring: string",
      ],
      kinds: YAML_KINDS.map((kind) => `@yaml_${kind}_node` as const),
    },
    yaml_anchors: { doc: "Anchors, without `&`.", columns: ["node: unique @yaml_node", "anchor: string"] },
    yaml_aliases: {
      doc: "Aliases, without `*`.",
      columns: ["alias: unique @yaml_alias_node", "target: string"],
    },
    yaml_scalars: {
      doc: "Decoded scalars. The style is 0 if plain, else the code of the indicator character.",
      columns: ["scalar: unique @yaml_scalar_node", "style: int", "value: string"],
    },
    yaml_errors: { doc: "Syntax errors.", columns: ["id: new @yaml_error", "message: string"] },
    yaml_locations: {
      doc: "Where YAML nodes and errors are.",
      columns: ["locatable: unique @yaml_locatable", "location: @location_default"],
    },
    yaml_comments: {
      doc: "Comments, without `#`.",
      columns: ["id: new @yaml_comment", "text: string", "location: @location_default"],
    },

    actions_nodes: {
      doc: "Workflows and actions as GitHub reads them: aliases and merge keys are expanded.",
      columns: [
        "id: new @actions_node",
        "kind: int",
        "parent: @actions_parent",
        "root: @actions_node",
        "location: @location_default",
        "label: string",
      ],
      kinds: NODE_KINDS.map((kind) => `@actions_${kind}` as const),
    },
    actions_members: {
      doc: "The entries of mappings.",
      columns: ["parent: @actions_node", "name: string", "value: unique @actions_node", "key: @yaml_node"],
    },
    actions_items: {
      doc: "The items of sequences.",
      columns: ["parent: @actions_node", "idx: int", "item: unique @actions_node"],
    },
    actions_scalars: {
      doc: "The text of nodes that are written as scalars, and their style as in `yaml_scalars`.",
      columns: ["node: unique @actions_node", "value: string", "style: int"],
    },
    actions_layout: {
      doc: "How a collection is written: in brackets or not, the column of its entries, and its last line of content.",
      columns: ["node: unique @actions_node", "flow: boolean", "entryColumn: int", "lastLine: int"],
    },
    actions_shared: {
      doc: "Nodes whose text is under an anchor, so that an edit may change several places.",
      columns: ["node: unique @actions_node"],
    },
    actions_names: {
      doc: "The names of events and inputs, and the ids of jobs and steps.",
      columns: ["node: unique @actions_node", "name: string"],
    },
    actions_enclosing_job: {
      doc: "The job that a node is, or is in.",
      columns: ["node: unique @actions_node", "job: @actions_job"],
    },
    actions_enclosing_step: {
      doc: "The step that a node is, or is in.",
      columns: ["node: unique @actions_node", "step: @actions_step"],
    },
    actions_steps: {
      doc: "The steps of jobs and composite actions, from 0.",
      columns: ["container: @actions_steps_container", "idx: int", "step: unique @actions_step"],
    },
    actions_uses: {
      doc: "The two halves of `uses: callee@version`. The version is empty if there is none.",
      columns: ["node: unique @actions_uses", "callee: string", "version: string"],
    },
    actions_runner_labels: {
      doc: "The labels in `runs-on`, with matrix variables replaced by their values.",
      columns: ["job: @actions_job", "label: string"],
    },
    actions_run_settings: {
      doc: "The shell and working directory of a step, after defaults.",
      columns: ["step: unique @actions_run_step", "shell: string", "directory: string"],
    },
    actions_expressions: {
      doc: "The text of expressions: between the braces, as written, and with `a['b']` as `a.b`.",
      columns: ["id: unique @actions_expression", "text: string", "raw: string", "normalized: string"],
    },

    terms: {
      doc: "The syntax trees of expressions. The value is a literal's, a name in lower case, or an operator.",
      columns: [
        "id: new @term",
        "kind: int",
        "parent: @term_parent",
        "idx: int",
        "expression: @actions_expression",
        "location: @location_default",
        "value: string",
        "text: string",
      ],
      kinds: TERM_KINDS.map((kind) => `@term_${kind}` as const),
    },
    term_paths: {
      doc: "Whole chains of accesses on a context, with any element written as `.*` and as `[0]`.",
      columns: ["id: unique @term", "path: string", "indexedPath: string"],
    },
    term_segments: {
      doc: "The parts of each path in `term_paths`; the context is at 0.",
      columns: ["id: @term", "idx: int", "name: string"],
    },

    scripts: {
      doc: "The root of each script's tree. The language is bash, powershell or javascript.",
      columns: ["root: unique @script_block", "owner: unique @script_owner", "language: string"],
    },
    script_nodes: {
      doc: "The syntax trees of scripts. Redirections and a command's assignments have negative indices. Positions rise in order of evaluation.",
      columns: [
        "id: new @script_node",
        "kind: int",
        "parent: @script_parent",
        "idx: int",
        "root: @script_block",
        "location: @location_default",
        "value: string",
        "position: int",
      ],
      kinds: SCRIPT_KINDS.map((kind) => `@script_${kind}` as const),
    },
    script_commands: {
      doc: "A command's words without their quotes, joined by spaces.",
      columns: ["command: unique @script_command", "line: string"],
    },
    script_texts: {
      doc: "Commands, assignments and pipelines as they are written.",
      columns: ["node: unique @script_node", "text: string"],
    },
    script_quoting: {
      doc: "The quotes around a part of a word.",
      columns: ["part: unique @script_part", "quoting: string"],
    },
    script_operators: {
      doc: "The operator of an expansion such as `:-`, of a test, or of an assignment other than `=`.",
      columns: ["node: unique @script_node", "operator: string"],
    },
    script_interpolations: {
      doc: "The expression whose value is pasted into a script.",
      columns: ["part: unique @script_interpolation", "expression: @actions_expression"],
    },
    script_writes: {
      doc: "A part of a word, or a command's output, that goes to GITHUB_ENV or a like file under a name (empty if unknown).",
      columns: [
        "value: @script_node",
        "file: string",
        "name: string",
        "delimiter: string",
        "writer: @script_node",
      ],
    },
  },
  unions: {
    ...COMMON_UNIONS,
    "@yaml_collection_node": ["@yaml_mapping_node", "@yaml_sequence_node"],
    "@yaml_node_parent": ["@yaml_collection_node", "@file"],
    "@yaml_locatable": ["@yaml_node", "@yaml_error"],
    "@actions_parent": ["@actions_node", "@file"],
    "@actions_job": ["@actions_local_job", "@actions_external_job"],
    "@actions_step": ["@actions_run_step", "@actions_uses_step", "@actions_other_step"],
    "@actions_steps_container": ["@actions_local_job", "@actions_runs"],
    "@actions_uses": ["@actions_uses_step", "@actions_external_job"],
    "@term_parent": ["@term", "@actions_expression"],
    "@script_owner": ["@actions_script", "@actions_scalar", "@file"],
    "@script_parent": ["@script_node", "@script_owner"],
    "@script_part": [
      "@script_literal",
      "@script_variable",
      "@script_substitution",
      "@script_arithmetic",
      "@script_interpolation",
    ],
    "@file_referrer": ["@actions_uses", "@script_word"],
  },
} as const satisfies SchemaDefinition;

export type Writer = FactWriter<typeof ACTIONS_SCHEMA>;
