/**
 * A step of the build. The compiler either inlines whole loops at every call, which makes the kernel half as
 * large again, or, when it optimizes for size, not even the SIMD helpers. So we inline the small functions
 * without loops first, and then let it optimize for size.
 */
import binaryen from "assemblyscript/binaryen";

export default class {
  afterCompile(module) {
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(0);
    binaryen.setAlwaysInlineMaxSize(6);
    binaryen.setFlexibleInlineMaxSize(36);
    binaryen.setOneCallerInlineMaxSize(80);
    binaryen.setAllowInliningFunctionsWithLoops(false);
    const tidying = ["simplify-locals", "vacuum", "remove-unused-brs", "merge-blocks", "precompute"];
    module.runPasses([...tidying, "inlining-optimizing"]);
    // All other functions stay apart. Engines compile a function at a time, and a virtual call would bring in the
    // loops of every field.
    binaryen.setPassArgument("no-inline", "*");
    module.runPasses(["no-inline"]);
  }
}
