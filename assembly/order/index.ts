/** The kernels on polynomials and matrices whose entries lie in K[x]. */
export { countPoints } from "../count/points";
export { expand, firstDigits } from "./expansion";
export { divideEach, multiplyVectors, remainderEach } from "../bivariate/arithmetic";
export { multiplyMatrices } from "../linalg/polynomial-matrices";
export { weakPopov } from "../linalg/popov";
