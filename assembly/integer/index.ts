/**
 * What factoring integers calls. These take no field and emit nothing: the caller lends them memory,
 * and drives them step by step, so that a program that factors no integer carries none of that logic.
 */
export { combineEight, loadFloat, multiplyEight, shortDivisor, storeFloat } from "machine";
