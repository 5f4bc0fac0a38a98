import { createReadStream, fstatSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { DedekindError } from "../../index.js";
import { MAX_REQUEST } from "../request/types.js";

export class InputError extends Error {}

/** JSON begins with an ASCII character or a byte-order mark, so two bytes tell UTF-16 from UTF-8. */
function encodingOf([first, second]: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** The text of a stream in UTF-8 or UTF-16, piece by piece as it arrives. */
export async function* decode(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const utf8 = new StringDecoder();
  let wide: TextDecoder | undefined;
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (let bytes of input) {
    if (head) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < 2) continue;
      const encoding = encodingOf(head);
      if (encoding !== "utf-8") wide = new TextDecoder(encoding);
      head = undefined;
    }
    yield wide ? wide.decode(bytes, { stream: true }) : utf8.write(bytes);
  }
  yield wide ? wide.decode() : utf8.write(head ?? Buffer.alloc(0)) + utf8.end();
}

/** The text of a file, or of standard input for `-`. */
export async function* readText(file: string): AsyncGenerator<string> {
  try {
    // Node would give an empty stream for it.
    if (file === "-" && fstatSync(0).isDirectory()) throw new Error("it is a folder");
    yield* decode(file === "-" ? process.stdin : createReadStream(file));
  } catch (error) {
    const cause = (error as Error).message.replace(/^[A-Z]+: |, \w+( '.*')?$/g, "");
    throw new InputError(`cannot read ${file === "-" ? "standard input" : file}: ${cause}`);
  }
}

/** The arguments, with all of standard input in place of `-`. */
export async function readOperands(args: readonly string[]): Promise<string[]> {
  let text = "";
  for await (const piece of args.includes("-") ? readText("-") : []) {
    text += piece;
    if (text.length > MAX_REQUEST) {
      throw new DedekindError("LIMIT", `standard input is past the limit of ${MAX_REQUEST} characters`);
    }
  }
  return args.map((arg) => (arg === "-" ? text.replace(/^\uFEFF/, "").trimEnd() : arg));
}
