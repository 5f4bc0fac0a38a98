/** Products of complex numbers a and b, whose real and imaginary parts are vectors of `Float`. */

export function real<Float>(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return v128.sub<Float>(v128.mul<Float>(ar, br), v128.mul<Float>(ai, bi));
}

export function imaginary<Float>(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return v128.add<Float>(v128.mul<Float>(ar, bi), v128.mul<Float>(ai, br));
}

/** The real part of a·b̄. */
export function realConjugate<Float>(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return v128.add<Float>(v128.mul<Float>(ar, br), v128.mul<Float>(ai, bi));
}

export function imaginaryConjugate<Float>(ar: v128, ai: v128, br: v128, bi: v128): v128 {
  return v128.sub<Float>(v128.mul<Float>(ai, br), v128.mul<Float>(ar, bi));
}
