/** The cut-offs of ideals of finite index. They affect speed only. */

/**
 * From this total degree on, a term is reduced by repeated squaring, and a generator waits until the others have
 * given a finite index. Equations such as x^q − x would otherwise take q steps.
 */
export const HIGH_DEGREE = 1024;

/** Up to this degree, a polynomial is tested for lying in an ideal in Kronecker's form by substitution, not division. */
export const SUBSTITUTED_DEGREE = 16;

/**
 * The greatest staircase of the lexicographic leading monomials of some generators on which linear algebra takes the
 * place of F4. If none of them divides another, the generators are likely to be a basis, which costs less to confirm.
 */
export const PARTIAL_DRAFT = 512;
export const WHOLE_DRAFT = 8192;

/** From this degree on, a generator in the first variable alone may decide the order in which F4 works. */
export const LONG_ELIMINANT = 8;

/** From this degree on, a basis over Q is lifted in Kronecker's form. Below it, its own numbers are short enough. */
export const KRONECKER_DEGREE = 6;
