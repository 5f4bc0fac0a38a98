/**
 * A step of the build. V8 puts a pure value next to its first use, and moves it out of a loop only if every pass
 * is sure to need it. Under a test at the top none is, so each pass would build its constants and do its divisions
 * again. So we turn `while (c) body` into `if (c) do body; while (c)`, in the inner loops of assembly/machine.
 */
import binaryen from "assemblyscript/binaryen";

const { Block, Break, If, Loop, getExpressionId: kindOf } = binaryen;

/** The statements of a loop's body, if it is `if (test) { …; jump back }` and nothing else jumps back. */
function statementsOf(loop) {
  const [label, test] = [Loop.getName(loop), Loop.getBody(loop)];
  if (
    kindOf(test) !== binaryen.IfId ||
    If.getIfFalse(test) ||
    kindOf(If.getIfTrue(test)) !== binaryen.BlockId
  )
    return undefined;
  const statements = Block.getChildren(If.getIfTrue(test));
  const last = statements.pop();
  const jumpsBack =
    kindOf(last) === binaryen.BreakId && Break.getName(last) === label && !Break.getCondition(last);
  const mentions = binaryen
    .emitText(loop)
    .split(/[\s()]/)
    .filter((word) => word === `$${label}`);
  return jumpsBack && mentions.length === 2 && !Block.getName(If.getIfTrue(test)) ? statements : undefined;
}

function rotate(module, node) {
  const kind = kindOf(node);
  if (kind === binaryen.BlockId) {
    Block.getChildren(node).forEach((child, i) => Block.setChildAt(node, i, rotate(module, child)));
  } else if (kind === binaryen.IfId) {
    If.setIfTrue(node, rotate(module, If.getIfTrue(node)));
    if (If.getIfFalse(node)) If.setIfFalse(node, rotate(module, If.getIfFalse(node)));
  } else if (kind === binaryen.LoopId) {
    Loop.setBody(node, rotate(module, Loop.getBody(node)));
    const statements = statementsOf(node);
    if (!statements) return node;
    const [label, test] = [Loop.getName(node), If.getCondition(Loop.getBody(node))];
    const again = module.br(label, module.copyExpression(test));
    return module.if(test, module.loop(label, module.block(null, [...statements, again])));
  }
  return node;
}

export default class {
  afterCompile(module) {
    for (let i = 0; i < module.getNumFunctions(); i++) {
      const routine = module.getFunctionByIndex(i);
      const { name, body } = binaryen.getFunctionInfo(routine);
      if (body && name.startsWith("~lib/machine/")) binaryen.Function.setBody(routine, rotate(module, body));
    }
  }
}
