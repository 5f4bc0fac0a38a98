/** Primary decomposition by minimal polynomials. */
import type { Random } from "../../support/random.js";
import { checkDeadline, quietly, reportShare } from "../../support/watch.js";
import type { GroebnerBasis, Multivariate } from "../groebner/basis.js";
import type { ZeroDimensionalIdeals } from "./ideals.js";

export interface Component<I> {
  readonly prime: I;
  readonly primary: I;
}

/** An intersection of some primary components, and what the elements that were tried have shown of it. */
interface Part<C, B> {
  readonly ideal: B;
  /** The number of the next element to try: the variables come first, and then the separators. */
  readonly next: number;
  /** Elements of the radical. */
  readonly nilpotents: readonly Multivariate<C>[];
  /** The degree of a field that lies in the quotient by the radical. */
  readonly fieldDegree: number;
}

/**
 * The coprime factors of the minimal polynomial of an element split the ideal. In each part, the element then has a
 * minimal polynomial fᵉ with f irreducible. Once all variables have, their polynomials f generate the radical
 * (Seidenberg), and that is prime as soon as one f has its degree.
 */
export function primaryComponents<C, B extends GroebnerBasis<C>>(
  ideals: ZeroDimensionalIdeals<C, B>,
  a: B,
  random: Random,
): Component<B>[] {
  const { ring } = ideals;
  const components: Component<B>[] = [];
  const parts: Part<C, B>[] =
    a.degree > 0 ? [{ ideal: ideals.forSplitting(a), next: 0, nilpotents: [], fieldDegree: 1 }] : [];
  for (let done = 0, part; (part = parts.pop());) {
    const { ideal, next, nilpotents, fieldDegree } = part;
    const variable =
      fieldDegree < ideal.degree ? ideals.freeVariables(ideal).find((k) => k >= next) : undefined;
    if (variable === undefined) {
      const isRadical = nilpotents.length === 0 || fieldDegree === ideal.degree;
      const radical = isRadical ? ideal : ideals.adjoin(ideal, nilpotents);
      if (radical.degree === fieldDegree) {
        components.push({ prime: radical, primary: ideal });
        reportShare((done += ideal.degree) / a.degree);
        continue;
      }
    }
    checkDeadline();
    const tried = variable ?? Math.max(next, ring.variables);
    const t =
      variable === undefined
        ? ideals.separator(ideal, tried - ring.variables, random)
        : ring.variable(variable);
    const powers = quietly(() => ideals.factor(ideals.minimalPolynomial(ideal, t)));
    const pieces = powers.length > 1 ? ideals.split(ideal, t, powers) : [ideal];
    powers.forEach(({ factor, exponent }, i) =>
      parts.push({
        ideal: pieces[i],
        next: tried + 1,
        nilpotents:
          variable !== undefined && exponent > 1
            ? [...nilpotents, ring.inVariable(variable, factor)]
            : nilpotents,
        fieldDegree: Math.max(fieldDegree, factor.length - 1),
      }),
    );
  }
  return components;
}
