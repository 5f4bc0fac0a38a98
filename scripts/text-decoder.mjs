/**
 * Stands for `TextDecoder` in the library's bundles. AssemblyScript's loader makes one as it loads, and Jest's jsdom
 * has none. The loader would use it for strings, which the kernels never pass.
 */
export const TextDecoder = globalThis.TextDecoder ?? class {};
