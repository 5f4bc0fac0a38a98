/** The number types of AssemblyScript, for the files that also compile as TypeScript. */
type i32 = number;
type f64 = number;
type bool = boolean;
