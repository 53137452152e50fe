// One pack in an OCI registry: a tag for each version, whose manifest has one layer, the pack as a `.tar.gz`.
import { createHash } from "node:crypto";
import validVersion from "semver/functions/valid.js";
import { MOST_PACK_BYTES } from "./archive.ts";
import { Connection } from "./connection.ts";
import type { RegistryAddress } from "./settings.ts";
import type { Reply } from "./transport.ts";

const MANIFEST_TYPE = "application/vnd.oci.image.manifest.v1+json";
const CONFIG_TYPE = "application/vnd.github.codeql.package.v1";
const LAYER_TYPE = "application/vnd.oci.image.layer.v1.tar+gzip";
const MOST_TAG_PAGES = 1000;

interface Descriptor {
  readonly mediaType: string;
  readonly digest: string;
  readonly size: number;
}

export class Repository {
  private readonly name: string;
  private readonly connection: Connection;

  constructor(name: string, address: RegistryAddress) {
    this.name = name;
    this.connection = new Connection(address);
  }

  get registry(): string {
    return this.connection.root.href;
  }

  /** The published versions; none if the registry does not know the pack. */
  async versions(): Promise<string[]> {
    const { connection } = this;
    const tags: unknown[] = [];
    let url = this.url("tags/list");
    for (let page = 0; page < MOST_TAG_PAGES; page++) {
      const response = await connection.send(url);
      if (!response.ok && response.status !== 404)
        throw await connection.refusal(response, `list ${this.name}`);
      const body = await connection.bytes(response);
      if (response.ok) tags.push(connection.json(body).tags);
      const next = /<([^>]*)>\s*;\s*rel="?next/.exec(String(response.headers.link))?.[1];
      if (next === undefined) {
        const versions = tags.flat().map((tag) => String(tag).replace("_", "+"));
        return versions.filter((version) => /^\d\S*$/.test(version) && validVersion(version) !== null);
      }
      url = connection.target(response, next);
    }
    throw connection.fault(`lists versions of ${this.name} without end`);
  }

  async has(version: string): Promise<boolean> {
    const response = await this.manifest(version, "HEAD");
    response.body.resume();
    if (response.ok || response.status === 404) return response.ok;
    throw await this.connection.refusal(response, `look up ${this.name}@${version}`);
  }

  /** The archive of a version, once its digest has been verified. */
  async pull(version: string): Promise<Buffer> {
    const { connection } = this;
    const what = `${this.name}@${version}`;
    const response = await this.manifest(version, "GET");
    if (!response.ok) throw await connection.refusal(response, `send ${what}`);
    const manifest = await connection.bytes(response);
    const claimed = response.headers["docker-content-digest"]?.toString();
    if (claimed?.startsWith("sha256:")) this.verify(manifest, claimed, `the manifest of ${what}`);

    // CodeQL leaves the digest of its config empty, so only the layer is looked at.
    const layers = [connection.json(manifest).layers].flat().filter(isPackLayer);
    if (layers.length !== 1) throw connection.fault(`holds something other than a pack as ${what}`);
    const [{ digest, size }] = layers;
    const blob = await connection.send(this.url(`blobs/${digest}`));
    if (!blob.ok) throw await connection.refusal(blob, `send ${what}`);
    const archive = await connection.bytes(blob, Math.min(size, MOST_PACK_BYTES));
    this.verify(archive, digest, `the archive of ${what}`);
    return archive;
  }

  async push(version: string, archive: Uint8Array): Promise<void> {
    const manifest = {
      schemaVersion: 2,
      mediaType: MANIFEST_TYPE,
      config: await this.upload(CONFIG_TYPE, Buffer.from("{}")),
      layers: [await this.upload(LAYER_TYPE, archive)],
      annotations: {
        "org.opencontainers.image.title": this.name,
        "org.opencontainers.image.version": version,
      },
    };
    await this.put(this.manifestUrl(version), MANIFEST_TYPE, Buffer.from(JSON.stringify(manifest)));
  }

  private async upload(mediaType: string, body: Uint8Array): Promise<Descriptor> {
    const { connection } = this;
    const started = await connection.send(this.url("blobs/uploads/"), { method: "POST" });
    if (!started.ok) throw await connection.refusal(started, `accept ${this.name}`);
    started.body.destroy();
    const digest = digestOf(body);
    const url = connection.target(started, started.headers.location);
    url.search += `${url.search ? "&" : ""}digest=${digest}`;
    await this.put(url, "application/octet-stream", body);
    return { mediaType, digest, size: body.length };
  }

  private async put(url: URL, type: string, body: Uint8Array): Promise<void> {
    const response = await this.connection.send(url, {
      method: "PUT",
      headers: { "content-type": type },
      body,
    });
    if (!response.ok) throw await this.connection.refusal(response, `accept ${this.name}`);
    response.body.destroy();
  }

  private verify(bytes: Uint8Array, digest: string, what: string): void {
    if (digestOf(bytes) === digest) return;
    throw this.connection.fault(
      `sent ${what} with the wrong digest`,
      "it was damaged or altered; nothing was installed",
    );
  }

  private manifest(version: string, method: "GET" | "HEAD"): Promise<Reply> {
    return this.connection.send(this.manifestUrl(version), { method, headers: { accept: MANIFEST_TYPE } });
  }

  /** A tag cannot hold `+`, and a version cannot hold `_`. */
  private manifestUrl(version: string): URL {
    return this.url(`manifests/${version.replace("+", "_")}`);
  }

  private url(path: string): URL {
    return new URL(`${this.name.toLowerCase()}/${path}`, this.connection.root);
  }
}

function digestOf(bytes: Uint8Array): string {
  return `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
}

function isPackLayer(layer: unknown): layer is Descriptor {
  const { mediaType, digest = "", size } = (layer ?? {}) as Partial<Descriptor>;
  return mediaType === LAYER_TYPE && /^sha256:[0-9a-f]{64}$/.test(digest) && Number.isInteger(size);
}
