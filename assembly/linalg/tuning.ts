/** The cut-offs of dense linear algebra. They affect speed only. */

/** Rows of a product that are computed between two looks at the deadline. They share the set-up of the right factor. */
export const PRODUCT_ROWS: i32 = 256;

/** A Krylov sequence is first tested for a relation at this length, and then whenever it has grown by this factor. */
export const KRYLOV_GROWTH: i32 = 4;
