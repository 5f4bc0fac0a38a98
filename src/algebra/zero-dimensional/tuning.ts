/** The cut-offs of ideals of finite index. They affect speed only. */

/**
 * From this total degree on, a term is reduced by repeated squaring, and a generator waits until the others have
 * given a finite index. Equations such as x^q − x would otherwise take q steps.
 */
export const HIGH_DEGREE = 1024;

/** Up to this degree, a polynomial is tested for lying in an ideal in Kronecker's form by substitution, not division. */
export const SUBSTITUTED_DEGREE = 16;
