/** The kernels of index calculus. */
export { abscissaOfPoint, listPoints, valuesAtPoints } from "./points";
export { sieveRelations } from "./sieve";
