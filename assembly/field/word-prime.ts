import {
  addWords,
  combineWords,
  liftWords,
  loadWord,
  multiplyAdd,
  multiplyWordMatrices,
  randomWord,
  reducePlane,
  storeWord,
  subtractWords,
} from "machine";
import { Natural, least } from "../integers";
import { multiplyResidues } from "../poly/multiply";
import { multiplyWords } from "../poly/short";
import { Cutoffs, PRODUCT_ROWS, SHORT_PRODUCT, SHORT_WORDS } from "../tuning";
import { spend } from "../work";
import { invertWord } from "./inverses";
import { PrimeField } from "./prime";

/** GF(p) for p < 2^16: a residue is one word. */
export class WordPrime extends PrimeField {
  constructor(p: Natural, cutoffs: Cutoffs) {
    super(2, p, cutoffs, 1, 1, (loadWord(p.data) >> 1) * (loadWord(p.data) >> 1));
    this.wordPrime = loadWord(p.data);
  }

  add(target: i32, a: i32, b: i32, n: i32): void {
    addWords(target, a, b, n, this.wordPrime);
  }

  subtract(target: i32, a: i32, b: i32, n: i32): void {
    subtractWords(target, a, b, n, this.wordPrime);
  }

  combine(target: i32, n: i32, addend: i32, scalars: i32, rows: i32, stride: i32, count: i32): void {
    combineWords(target, n, addend, scalars, rows, stride, count, this.wordPrime);
  }

  multiply(target: i32, a: i32, aLength: i32, b: i32, bLength: i32, from: i32, to: i32): void {
    if (aLength <= SHORT_WORDS && bLength <= SHORT_WORDS && aLength * bLength <= SHORT_PRODUCT)
      multiplyWords(target, a, aLength, b, bLength, from, to, this.wordPrime);
    else multiplyResidues(this, target, a, aLength, b, bLength, from, to);
  }

  override scale(target: i32, a: i32, n: i32, c: i32): void {
    if (n <= SHORT_WORDS >> 1) multiplyWords(target, a, n, c, 1, 0, n, this.wordPrime);
    else this.combine(target, n, 0, c, a, 0, 1);
  }

  override multiplyMatrices(target: i32, n: i32, scalars: i32, height: i32, rows: i32, count: i32): void {
    for (let i = 0; i < height; i += PRODUCT_ROWS) {
      const lines = least(PRODUCT_ROWS, height - i);
      multiplyWordMatrices(
        target + 2 * i * n,
        n,
        scalars + 2 * i * count,
        lines,
        rows,
        count,
        this.wordPrime,
      );
      spend(n * count);
    }
  }

  override negatedQuotient(target: i32, r: i32, s: i32): bool {
    const p = this.wordPrime;
    const scale = p - invertWord(loadWord(s + 2), p);
    const high = multiplyAdd(loadWord(r + 2), scale, 0, p);
    storeWord(target, multiplyAdd(multiplyAdd(high, loadWord(s), loadWord(r), p), scale, 0, p));
    storeWord(target + 2, high);
    return true;
  }

  invert(target: i32, a: i32): void {
    storeWord(target, invertWord(loadWord(a), this.wordPrime));
  }

  randomize(target: i32, n: i32): void {
    for (let i = 0; i < n; i++) storeWord(target + 2 * i, randomWord() % this.wordPrime);
  }

  lift(planes: i32, _stride: i32, source: i32, n: i32, width: i32): void {
    liftWords(planes, source, n, this.wordPrime, width);
  }

  reduce(target: i32, planes: i32, _stride: i32, n: i32, width: i32): void {
    reducePlane(target, planes, n, this.wordPrime, width);
  }
}
