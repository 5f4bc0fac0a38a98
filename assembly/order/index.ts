/** The kernels of function fields: a second entry, so that a bundle without them drops their TypeScript twins. */
export { countPoints } from "../count/points";
export { expand, firstDigits } from "./expansion";
export { divideEach, multiplyMatrices, multiplyVectors } from "./matrices";
export { weakPopov } from "../linalg/popov";
