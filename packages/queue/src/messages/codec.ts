// JSON, with tags for what it would change or lose. Reading it makes plain data and nothing else.

const TAG = "$";
const TYPED_ARRAYS = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array };

type Plain = Record<string, unknown>;

const tagged = (tag: string, value?: unknown): Plain => ({ [TAG]: tag, value });

function isTypedArrayName(name: unknown): name is keyof typeof TYPED_ARRAYS {
  return typeof name === "string" && Object.hasOwn(TYPED_ARRAYS, name);
}

function toJson(value: unknown): unknown {
  if (typeof value === "number") {
    if (Object.is(value, -0)) return tagged("number", "-0");
    return Number.isFinite(value) ? value : tagged("number", String(value));
  }
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (value === undefined) return tagged("undefined");
  if (Array.isArray(value)) return value.map(toJson);
  const kind = Object.getPrototypeOf(value)?.constructor.name ?? "Object";
  if (isTypedArrayName(kind)) {
    const { buffer, byteOffset, byteLength } = value as ArrayBufferView;
    return tagged(kind, Buffer.from(buffer, byteOffset, byteLength).toString("base64"));
  }
  if (kind !== "Object") throw new TypeError(`A ${kind} cannot travel through the queue`);
  const entries = Object.entries(value).map(([key, member]) => [key, toJson(member)]);
  return Object.hasOwn(value, TAG) ? tagged("entries", entries) : Object.fromEntries(entries);
}

function fromJson(json: unknown): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJson);
  const object = json as Plain;
  if (Object.hasOwn(object, TAG)) return untagged(object[TAG], object.value);
  for (const key of Object.keys(object)) object[key] = fromJson(object[key]);
  return object;
}

function untagged(tag: unknown, value: unknown): unknown {
  if (tag === "undefined") return undefined;
  if (tag === "number") return Number(value);
  if (tag === "entries") return Object.fromEntries(fromJson(value) as [string, unknown][]);
  if (!isTypedArrayName(tag) || typeof value !== "string") throw new TypeError("Unknown tag");
  // A copy, as a small Buffer is a view of a shared pool.
  return new TYPED_ARRAYS[tag](new Uint8Array(Buffer.from(value, "base64")).buffer);
}

export function encode(value: unknown): string {
  return JSON.stringify(toJson(value));
}

export function decode(text: string): unknown {
  return fromJson(JSON.parse(text));
}
