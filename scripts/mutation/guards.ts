// Finds the guards of a Solidity file in its syntax tree, and makes each of them switchable through Guard.sol.
import { createHash } from "node:crypto";

/** `text` is the guard as it is written, on one line. */
export type Guard = { id: number; file: string; line: number; text: string };

type Node = { nodeType: string; src: string; [field: string]: unknown };
type Span = { start: number; end: number };

/** Statements that call a function of such a name are there to refuse something. */
const CHECK_NAME = /^_?(require|check|charge|before|after|hook)/;

function parse(source: string): Node {
  const solc: { compile(input: string): string } = require("solc");
  const settings = { stopAfter: "parsing", outputSelection: { "*": { "": ["ast"] } } };
  const input = { language: "Solidity", sources: { file: { content: source } }, settings };
  return JSON.parse(solc.compile(JSON.stringify(input))).sources.file.ast;
}

function descendants(value: unknown): Node[] {
  if (typeof value !== "object" || value === null) return [];
  return [...("nodeType" in value ? [value as Node] : []), ...Object.values(value).flatMap(descendants)];
}

function spanOf({ src }: Node): Span {
  const [start = 0, length = 0] = src.split(":").map(Number);
  return { start, end: start + length };
}

function statementsOf(node: Node): Node[] {
  return node.nodeType === "Block" ? (node.statements as Node[]) : [node];
}

/** Each side of an `||` is a reason of its own to refuse. */
function reasonsOf(condition: Node): Node[] {
  if (condition.operator !== "||") return [condition];
  return [condition.leftExpression as Node, condition.rightExpression as Node].flatMap(reasonsOf);
}

function calleeOf(statement: Node): string {
  const call = statement.expression as Node;
  const callee = call.nodeType === "FunctionCall" ? (call.expression as Node) : undefined;
  return String(callee?.name ?? callee?.memberName ?? "");
}

class Instrumenter {
  readonly guards: Guard[] = [];
  private readonly insertions: { at: number; text: string }[] = [];
  // solc counts bytes, so the source is held with one character for each.
  private readonly bytes: string;

  constructor(
    private readonly file: string,
    source: string,
  ) {
    this.bytes = Buffer.from(source).toString("latin1");
  }

  /** `if (a || b) revert` is two guards. */
  addRefusal(node: Node): void {
    const [first] = statementsOf(node.trueBody as Node);
    if (first?.nodeType !== "RevertStatement") return;
    const error = this.textOf((first.errorCall as Node).expression as Node);
    for (const reason of reasonsOf(node.condition as Node)) {
      const id = this.register(reason, `${error} if ${this.textOf(reason)}`);
      this.wrap(spanOf(reason), "((", `) && Guard.enter(${id}))`);
    }
  }

  addCheck(statement: Node): void {
    if (CHECK_NAME.test(calleeOf(statement)))
      this.wrapStatement(statement, this.register(statement, this.textOf(statement)));
  }

  /** Each use of a modifier is a guard, and passes its id to the modifier. */
  addModifierUses(definition: Node): void {
    if (definition.kind === "constructor") return;
    for (const use of definition.modifiers as Node[]) {
      const id = this.register(use, `${this.textOf(use)} on ${definition.name || definition.kind}`);
      this.wrap(spanOf(use), "", `(${id})`);
    }
  }

  addModifier(definition: Node): void {
    this.insertions.push({ at: spanOf(definition.parameters as Node).start + 1, text: "uint256 guardId" });
    for (const statement of statementsOf(definition.body as Node)) {
      if (statement.nodeType !== "PlaceholderStatement") this.wrapStatement(statement, "guardId");
    }
  }

  output(): string {
    let result = this.bytes;
    for (const { at, text } of this.insertions.sort((a, b) => a.at - b.at).reverse()) {
      result = result.slice(0, at) + text + result.slice(at);
    }
    return `${Buffer.from(result, "latin1")}\nimport {Guard} from "scripts/mutation/Guard.sol";\n`;
  }

  private textOf(node: Node): string {
    const { start, end } = spanOf(node);
    return this.bytes.slice(start, end).replace(/\s+/g, " ");
  }

  /** An id depends on its own file alone, so that the other files need not be compiled again. */
  private register(node: Node, text: string): number {
    const id = createHash("sha256").update(`${this.file} ${node.src}`).digest().readUIntBE(0, 6);
    this.guards.push({ id, file: this.file, line: this.bytes.slice(0, spanOf(node).start).split("\n").length, text });
    return id;
  }

  private wrap({ start, end }: Span, before: string, after: string): void {
    this.insertions.push({ at: start, text: before }, { at: end, text: after });
  }

  private wrapStatement(statement: Node, id: number | string): void {
    const { start, end } = spanOf(statement);
    const span = { start, end: this.bytes[end] === ";" ? end + 1 : end };
    // A loop that counts inside the statement must still end.
    const steps = descendants(statement).filter(({ operator }) => operator === "--" || operator === "++");
    const otherwise = steps.length === 0 ? "" : ` else { ${steps.map((step) => `${this.textOf(step)};`).join(" ")} }`;
    this.wrap(span, `{ if (Guard.enter(${id})) { `, ` Guard.leave(${id}); }${otherwise} }`);
  }
}

/** The guards are the reasons to revert, the calls to checks and the uses of modifiers. */
export function instrument(file: string, source: string): { source: string; guards: Guard[] } {
  const instrumenter = new Instrumenter(file, source);
  const nodes = descendants(parse(source));
  const ofType = (type: string): Node[] => nodes.filter(({ nodeType }) => nodeType === type);
  const inModifiers = new Set(descendants(ofType("ModifierDefinition")));

  const conditional = new Set(ofType("IfStatement").map(({ trueBody }) => statementsOf(trueBody as Node)[0]));
  if (!ofType("RevertStatement").every((node) => conditional.has(node))) {
    throw new Error(`${file} has a revert that does not directly follow an "if", so it cannot be switched off`);
  }

  for (const node of ofType("ModifierDefinition")) instrumenter.addModifier(node);
  for (const node of ofType("FunctionDefinition")) instrumenter.addModifierUses(node);
  for (const node of ofType("IfStatement")) instrumenter.addRefusal(node);
  for (const node of ofType("ExpressionStatement")) if (!inModifiers.has(node)) instrumenter.addCheck(node);
  // A switch reads the block, which a pure function may not.
  return { source: instrumenter.output().replace(/\bpure\b/g, "view"), guards: instrumenter.guards };
}
