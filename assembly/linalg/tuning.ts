/** The cut-offs of dense linear algebra. They affect speed only. */

/** A Krylov sequence is first tested for a relation at this length, and then whenever it has grown by this factor. */
export const KRYLOV_GROWTH: i32 = 4;
