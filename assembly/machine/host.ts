/** Hands a result to the caller: `bytes` of coefficients, and a number that goes with them. */
export declare function emit(data: i32, bytes: i32, tag: i32): void;
/** Lets the caller stop the work, by throwing, or enter the kernel again. */
export declare function poll(): void;
/** Tells the share of the call that is done. The caller may enter the kernel again, or throw. */
export declare function report(share: f64): void;
/** 30 random bits. */
export declare function randomWord(): i32;
/** Throws. */
export declare function exhausted(): void;
