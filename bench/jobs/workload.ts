import type * as Dedekind from "dedekind";
import type { BackendName } from "../../src/backend/names.js";
import { measureInTurns } from "../measure.js";
import { checkAnswer, type Factor, load, type Request, type Workload } from "../workloads.js";

/** The primes with their generators built, so that none of the work is left for later. */
function factorsOf(a: Dedekind.Ideal): Factor<unknown>[] {
  const factors = [];
  for (const { prime, exponent } of a.factor()) {
    factors.push({ generators: prime.generators, degree: prime.degree, exponent });
  }
  return factors;
}

/** Each backend gets a copy of the library, so that neither inherits the other's compiled code. */
async function factoring(
  requests: readonly Request[],
  backend: BackendName,
): Promise<() => Factor<unknown>[][]> {
  const library = (await import(`${import.meta.resolve("dedekind")}?${backend}`)) as typeof Dedekind;
  const [{ field, modulus, curve }] = requests;
  const R = library.coordinateRing(library.GF(field, { modulus }), curve, { backend });
  return () => requests.map(({ ideal }) => factorsOf(R.ideal(...ideal)));
}

/** The ms from the text of the generators to the factors, for all ideals of a workload. */
export async function timeWorkload(workload: Workload): Promise<Record<BackendName, number>> {
  const requests = load(workload);
  const works = [await factoring(requests, "wasm"), await factoring(requests, "js")];
  const [wasm, js] = measureInTurns(works, { warmMs: 700, timeMs: 600, runs: 3 });
  for (const { result } of [wasm, js]) result.forEach((factors, i) => checkAnswer(requests[i], factors));
  return { wasm: wasm.ms, js: js.ms };
}
