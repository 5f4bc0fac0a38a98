/** The imports of the WebAssembly module: see assembly/machine/host.ts. */
export interface KernelHost {
  emit(data: number, bytes: number, tag: number): void;
  poll(): void;
  report(share: number): void;
  randomWord(): number;
  exhausted(): void;
}

let host: KernelHost;

export function setHost(next: KernelHost): void {
  host = next;
}

export function emit(data: number, bytes: number, tag: number): void {
  host.emit(data, bytes, tag);
}

export function poll(): void {
  host.poll();
}

export function report(share: number): void {
  host.report(share);
}

export function randomWord(): number {
  return host.randomWord();
}

export function exhausted(): void {
  host.exhausted();
}
