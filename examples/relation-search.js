// A discrete logarithm in the Jacobian of a curve of genus 4 that is not hyperelliptic, by index calculus.
// Run, after a build: node examples/relation-search.js
import { GF, functionField } from "dedekind";

const K = functionField(GF(1009), "y^3 + x y = x^5 + 3x^2 + 7x + 1");

// Functions whose zeros are all rational give relations, and these give the whole group.
let relations = 0;
const G = K.classGroup({ onProgress: ({ found = 0 }) => (relations = Math.max(relations, found)) });
console.log(`${K} has genus ${K.genus()}`);
console.log(`${relations} relations among ${K.countPlaces(1)} places show that its class group is ${G}`);

const base = K.jacobian().random({ seed: 1 });
const secret = 314_159_265_358n % base.order();
const challenge = base.mul(secret);
console.log(`base:      ${base}, of order ${base.order()}`);
console.log(`challenge: ${challenge}`);

// One more relation for each of their places puts both classes in coordinates, where a logarithm is a division.
console.log(`coordinates: ${G.log(base)} and ${G.log(challenge)}`);
console.log(`secret:    ${secret}`);
console.log(`logarithm: ${challenge.log(base)}`);
