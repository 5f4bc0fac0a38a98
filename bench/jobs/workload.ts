import { coordinateRing, GF, type Ideal } from "dedekind";
import type { BackendName } from "../../src/backend/names.js";
import { measure } from "../measure.js";
import { checkAnswer, type Factor, load, type Workload } from "../workloads.js";

/** The primes with their generators built, so that none of the work is left for later. */
function factorsOf(a: Ideal): Factor<unknown>[] {
  const factors = [];
  for (const { prime, exponent } of a.factor()) {
    factors.push({ generators: prime.generators, degree: prime.degree, exponent });
  }
  return factors;
}

/** The ms from the text of the generators to the factors, for all ideals of a workload. */
export function timeWorkload(workload: Workload, backend: BackendName): number {
  const requests = load(workload);
  const [{ field, modulus, curve }] = requests;
  const R = coordinateRing(GF(field, { modulus }), curve, { backend });
  const { ms, result } = measure(() => requests.map(({ ideal }) => factorsOf(R.ideal(...ideal))), {
    warmMs: 700,
    timeMs: 500,
    runs: 3,
  });
  result.forEach((factors, i) => checkAnswer(requests[i], factors));
  return ms;
}
