/** The stub runtime, on our own arena: `release` takes objects back together with raw memory. */
import { allocate } from "machine";

/** The class id and the size stand in the 8 bytes before an object. */
export function __new(size: usize, id: u32): usize {
  const object = allocate(1, <i32>size + 16) + 16;
  store<u32>(object - 8, id);
  store<u32>(object - 4, <u32>size);
  return object;
}

export function __link(_parent: usize, _child: usize, _many: bool): void {}
