import {
  type ResidueMaps,
  type ResidueSpace,
  type SimpleExtension,
  simpleExtension,
} from "../../algebra/residue-field.js";
import { FiniteField, primeField } from "./field.js";
import { conway } from "./modulus.js";

/** @internal A residue field as users see it. The maps give and take the plain values of its elements. */
export interface PublicResidues<E> {
  readonly field: FiniteField;
  readonly maps: ResidueMaps<E>;
  /** From the vectors of the ring's own `ResidueSpace`. It is absent where those are the elements already. */
  readonly fromVectors?: SimpleExtension<E>["fromVectors"];
}

/** @internal `k` is the ring's finite field, if it has one. A new generator gets the first letter that the ring does not use. */
export function residueFieldOf<E>(
  space: ResidueSpace<E>,
  k: FiniteField | undefined,
  variables: readonly string[],
): PublicResidues<E> {
  const { characteristic, degree } = space.constants.layout;
  if (space.dimension === 1) return { field: k ?? primeField(characteristic), maps: space };
  const maps = simpleExtension(space, conway(characteristic, degree * space.dimension));
  const taken = [k?.generator, ...variables];
  const generator = [..."abcdefghijklmnopqrstuvwxyz"].find((letter) => !taken.includes(letter)) ?? "alpha";
  const field = new FiniteField({ characteristic, modulus: maps.modulus }, generator);
  return { field, maps, fromVectors: maps.fromVectors };
}
