export { default as binary } from "../../build/kernel.wasm";
