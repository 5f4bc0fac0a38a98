export const BACKENDS = /* @__PURE__ */ Object.freeze(["wasm", "js"] as const);

export type BackendName = (typeof BACKENDS)[number];
