/** Builds the tree from js-yaml's events, which tell where content is and leave out the punctuation around it. */
import {
  type AliasEvent,
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from "js-yaml";
import type { ScalarStyle, YamlCollection, YamlComment, YamlError, YamlNode, YamlStream } from "./tree.ts";

export const MAX_YAML_DEPTH = 200;
const MAX_REPAIRS = 500;
const PADDING = " ".repeat(2 * MAX_YAML_DEPTH);
const STYLES: readonly ScalarStyle[] = ["", "", "'", '"', "|", ">"];

/**
 * GitHub reads a quoted or bracketed value that goes on with too little indentation, which YAML 1.2 forbids.
 * Indenting such a line changes nothing else, so that is done until the text parses, and offsets are moved back.
 */
export function parseYaml(original: string): YamlStream | YamlError {
  let text = original;
  const repairs: number[] = [];
  const restore = (offset: number): number =>
    repairs.reduceRight((moved, at) => (moved > at ? Math.max(at, moved - PADDING.length) : moved), offset);
  for (;;) {
    try {
      const stream = new TreeBuilder(text, parseEvents(text, { maxDepth: MAX_YAML_DEPTH })).build();
      if (repairs.length > 0) moveOffsets(stream, restore);
      return {
        ...stream,
        comments: stream.comments.map(({ start, end }) => ({ start: restore(start), end: restore(end) })),
      };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const offset = Math.min(error.mark?.position ?? 0, text.length);
      if (
        error.reason !== "deficient indentation" ||
        offset === text.length ||
        repairs.length === MAX_REPAIRS
      ) {
        return { message: error.reason, offset: restore(offset) };
      }
      text = text.slice(0, offset) + PADDING + text.slice(offset);
      repairs.push(offset);
    }
  }
}

function moveOffsets({ documents }: YamlStream, move: (offset: number) => number): void {
  const nodes = [...documents];
  for (const node of nodes) {
    node.start = move(node.start);
    node.end = move(node.end);
    if (node.kind !== "alias") node.contentStart = move(node.contentStart);
    if ("children" in node) for (const child of node.children) nodes.push(child);
  }
}

const BLANKS_AND_COMMENTS = /(?:\s+|#.*)*/y;

/** The offset of the first character from `offset` on that is neither blank nor in a comment. */
export function nextToken(text: string, offset: number): number {
  BLANKS_AND_COMMENTS.lastIndex = offset;
  BLANKS_AND_COMMENTS.test(text);
  return BLANKS_AND_COMMENTS.lastIndex;
}

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

class TreeBuilder {
  private readonly text: string;
  private readonly events: readonly Event[];
  private readonly anchors = new Map<string, YamlNode>();
  private readonly comments: YamlComment[] = [];
  private next = 0;
  /** All that is before this offset has been accounted for. */
  private reached = 0;

  constructor(text: string, events: readonly Event[]) {
    this.text = text;
    this.events = events;
  }

  build(): YamlStream {
    const documents: YamlNode[] = [];
    while (this.next < this.events.length) {
      const { type } = this.events[this.next];
      if (type === EVENT_ID.DOCUMENT || type === EVENT_ID.POP) this.next++;
      else documents.push(this.node());
    }
    this.passGap(this.text.length);
    return { documents, comments: this.comments };
  }

  private node(): YamlNode {
    const event = this.events[this.next++] as NodeEvent | AliasEvent;
    if (event.type === EVENT_ID.ALIAS) return this.alias(event);
    const { text } = this;
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    const tag = event.tagStart < 0 ? undefined : text.slice(event.tagStart, event.tagEnd);
    const leads = [event.anchorStart - 1, event.tagStart].filter((offset) => offset >= 0);
    if (leads.length > 0) this.passGap(Math.min(...leads), Math.max(event.anchorEnd, event.tagEnd));
    const node =
      event.type === EVENT_ID.SCALAR ? this.scalar(event, anchor, tag) : this.collection(event, anchor, tag);
    node.start = Math.min(node.start, ...leads);
    // Only now, so that an alias inside its own anchor has no target, and the tree no cycle.
    if (anchor !== undefined) this.anchors.set(anchor, node);
    return node;
  }

  private alias({ anchorStart, anchorEnd: end }: AliasEvent): YamlNode {
    const name = this.text.slice(anchorStart, end);
    this.passGap(anchorStart, end);
    return {
      kind: "alias",
      start: anchorStart - 1,
      end,
      anchor: undefined,
      tag: undefined,
      name,
      target: this.anchors.get(name),
    };
  }

  private scalar(event: ScalarEvent, anchor: string | undefined, tag: string | undefined): YamlNode {
    const style = STYLES[event.style];
    const { valueStart, valueEnd } = event;
    const quote = style === "'" || style === '"' ? 1 : 0;
    let [start, end] = [valueStart - quote, valueEnd + quote];
    if (style === "|" || style === ">") start = this.blockHeader(style);
    else if (valueStart < 0) {
      // An empty value is just after its indicator.
      const indicator = nextToken(this.text, this.reached);
      const isIndicated =
        anchor === undefined && tag === undefined && /[-:?]/.test(this.text.charAt(indicator));
      start = end = isIndicated ? indicator + 1 : this.reached;
    }
    const contentStart = valueStart < 0 ? start : valueStart;
    this.passGap(contentStart, end);
    return {
      kind: "scalar",
      start,
      end,
      anchor,
      tag,
      style,
      contentStart,
      value: getScalarValue(this.text, event),
    };
  }

  private blockHeader(style: ScalarStyle): number {
    let offset = nextToken(this.text, this.reached);
    while (offset < this.text.length && this.text[offset] !== style)
      offset = nextToken(this.text, offset + 1);
    return offset;
  }

  private collection(
    event: SequenceEvent | MappingEvent,
    anchor: string | undefined,
    tag: string | undefined,
  ): YamlNode {
    const { text } = this;
    const { start } = event;
    const kind = event.type === EVENT_ID.MAPPING ? "mapping" : "sequence";
    const isFlow = event.style === COLLECTION_STYLE.FLOW;
    const isBracketed = isFlow && text[start] === (kind === "mapping" ? "{" : "[");
    const node: YamlCollection = {
      kind,
      start,
      end: start,
      anchor,
      tag,
      isFlow,
      contentStart: start,
      children: [],
    };
    this.passGap(start, isBracketed ? start + 1 : start);
    while (this.events[this.next].type !== EVENT_ID.POP) node.children.push(this.node());
    this.next++;
    if (isBracketed) {
      let closer = nextToken(text, this.reached);
      while (text[closer] === ",") closer = nextToken(text, closer + 1);
      this.passGap(closer, closer + 1);
    }
    node.end = this.reached;
    return node;
  }

  /** Notes the comments up to `start`, where there is only punctuation, and goes on to `end`. */
  private passGap(start: number, end = start): void {
    const gap = this.text.slice(this.reached, start);
    if (gap.includes("#")) {
      for (const { index, 0: comment } of gap.matchAll(/#.*/g)) {
        this.comments.push({ start: this.reached + index, end: this.reached + index + comment.length });
      }
    }
    this.reached = Math.max(this.reached, end);
  }
}
