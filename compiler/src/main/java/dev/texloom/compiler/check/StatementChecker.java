package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Expr;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.compiler.typed.Stmt;
import dev.texloom.compiler.typed.Types;
import dev.texloom.grammar.source.Span;
import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.Statement;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the body of one function. */
final class StatementChecker {
    private final CheckContext context;
    private final ExpressionChecker expressions;
    private final VariableChecker variables;
    private final Signature function;
    private final Span resultType;
    private int loops;
    private int switches;
    private boolean returns;

    StatementChecker(CheckContext context, ExpressionChecker expressions, Signature function, Span resultType) {
        this.context = context;
        this.expressions = expressions;
        this.variables = new VariableChecker(context, expressions);
        this.function = function;
        this.resultType = resultType;
    }

    Stmt.Block body(Statement.Block syntax) {
        Stmt.Block body = scoped(syntax.statements(), syntax.span());
        if (!returns && !function.result().equals(Types.VOID) && !Types.isInvalid(function.result())) {
            context.report(CheckCode.BAD_RETURN
                    .at(
                            resultType,
                            "`" + function.name() + "` should return `" + function.result() + "`, and never returns")
                    .withHelp("end it with `return` and a value, or make it `void`"));
        }
        return body;
    }

    private Stmt.Block scoped(List<Statement> syntax, Span span) {
        context.scopes().enter();
        List<Stmt> statements = new ArrayList<>();
        for (Statement statement : syntax) {
            add(statement, statements);
        }
        context.scopes().leave();
        return new Stmt.Block(statements, span);
    }

    /** The body of a branch or a loop is a scope, with or without braces. */
    private Stmt nested(Statement syntax) {
        return syntax instanceof Statement.Declare ? scoped(List.of(syntax), syntax.span()) : check(syntax);
    }

    private void add(Statement syntax, List<Stmt> into) {
        if (!(syntax instanceof Statement.Declare declare)) {
            into.add(check(syntax));
        } else if (declare.declaration() instanceof Declaration.Variables declaration) {
            into.addAll(variables.locals(declaration));
        } else if (!(declare.declaration() instanceof Declaration.Qualification)) {
            context.report(CheckCode.BAD_DECLARATION
                    .at(syntax.span(), "this cannot be declared inside a function")
                    .withHelp("move it above `" + function.name() + "`"));
        }
    }

    private Stmt check(Statement syntax) {
        Span span = syntax.span();
        if (syntax instanceof Statement.Evaluate evaluate) {
            return new Stmt.Evaluate(expressions.check(evaluate.expression()), span);
        } else if (syntax instanceof Statement.Block block) {
            return scoped(block.statements(), span);
        } else if (syntax instanceof Statement.If branch) {
            return new Stmt.If(
                    expressions.condition(branch.condition()),
                    nested(branch.then()),
                    branch.otherwise() == null ? new Stmt.Block(List.of(), span) : nested(branch.otherwise()),
                    span);
        } else if (syntax instanceof Statement.For loop) {
            return loop(loop.initializer(), loop.condition(), loop.step(), loop.body(), span);
        } else if (syntax instanceof Statement.While loop) {
            return loop(null, loop.condition(), null, loop.body(), span);
        } else if (syntax instanceof Statement.DoWhile loop) {
            Stmt body = loopBody(loop.body());
            return new Stmt.Loop(false, expressions.condition(loop.condition()), body, null, span);
        } else if (syntax instanceof Statement.Switch choice) {
            return choose(choice);
        } else if (syntax instanceof Statement.Return exit) {
            return leave(exit);
        } else if (syntax instanceof Statement.Break) {
            requireWithin(loops + switches, "`break` stands outside any loop or `switch`", span);
            return new Stmt.Break(span);
        } else if (syntax instanceof Statement.Continue) {
            requireWithin(loops, "`continue` stands outside any loop", span);
            return new Stmt.Continue(span);
        } else if (syntax instanceof Statement.Discard) {
            returns = true;
            return new Stmt.Discard(span);
        }
        throw new IllegalArgumentException("the parser let a label stand outside a switch at " + span);
    }

    private void requireWithin(int depth, String message, Span span) {
        if (depth == 0) {
            context.report(
                    CheckCode.MISPLACED_JUMP.at(span, message).withHelp("to leave the function, write `return`"));
        }
    }

    private Stmt loop(
            @Nullable Statement initializer,
            Statement.@Nullable Condition condition,
            @Nullable Expression step,
            Statement body,
            Span span) {
        context.scopes().enter();
        List<Stmt> statements = new ArrayList<>();
        if (initializer != null) {
            add(initializer, statements);
        }
        Expr always = new Expr.Literal(Constant.TRUE, span);
        List<Stmt> iteration = new ArrayList<>();
        if (condition != null && condition.declaration() != null) {
            iteration.addAll(variables.locals(condition.declaration()));
        }
        Expr test = condition == null ? always : expressions.condition(condition.test());
        Expr next = step == null ? null : expressions.check(step);
        if (iteration.isEmpty()) {
            statements.add(new Stmt.Loop(true, test, loopBody(body), next, span));
        } else {
            iteration.add(new Stmt.If(test, new Stmt.Block(List.of(), span), new Stmt.Break(test.span()), test.span()));
            iteration.add(loopBody(body));
            statements.add(new Stmt.Loop(true, always, new Stmt.Block(iteration, body.span()), next, span));
        }
        context.scopes().leave();
        return statements.size() == 1 ? statements.get(0) : new Stmt.Block(statements, span);
    }

    private Stmt loopBody(Statement syntax) {
        loops++;
        Stmt body = nested(syntax);
        loops--;
        return body;
    }

    private Stmt leave(Statement.Return syntax) {
        returns = true;
        Type expected = function.result();
        Expr value = syntax.value() == null ? null : expressions.check(syntax.value());
        String label = "`" + function.name() + "` returns `" + expected + "`";
        if (value != null && !expected.equals(Types.VOID)) {
            return new Stmt.Return(Conversions.require(value, expected, resultType, label, context), syntax.span());
        }
        Type found = value == null ? Types.VOID : value.type();
        if (!found.equals(expected) && !Types.isInvalid(found) && !Types.isInvalid(expected)) {
            context.report(CheckCode.BAD_RETURN
                    .at(
                            syntax.span(),
                            value == null ? "`return` needs a value here" : "`return` cannot have a value here")
                    .withRelated(resultType, label));
        }
        Stmt exit = new Stmt.Return(null, syntax.span());
        return value == null
                ? exit
                : new Stmt.Block(List.of(new Stmt.Evaluate(value, value.span()), exit), syntax.span());
    }

    private Stmt choose(Statement.Switch syntax) {
        Expr selector = expressions.check(syntax.selector());
        if (selector.type() != Basic.UINT) {
            selector = Conversions.require(selector, Basic.INT, context);
        }
        List<Statement> body = syntax.body();
        if (!body.isEmpty() && !(body.get(0) instanceof Statement.Case)) {
            context.report(CheckCode.BAD_SWITCH
                    .at(body.get(0).span(), "this stands before the first `case`, and would never run")
                    .withHelp("move it before the `switch`, or under a label"));
        }
        context.scopes().enter();
        switches++;
        List<Stmt.Case> cases = cases(body, selector.type() == Basic.UINT ? Basic.UINT : Basic.INT, syntax.span());
        switches--;
        context.scopes().leave();
        return new Stmt.Switch(selector, cases, syntax.span());
    }

    private List<Stmt.Case> cases(List<Statement> body, Basic type, Span span) {
        Map<String, Span> seen = new HashMap<>();
        List<Stmt.Case> cases = new ArrayList<>();
        int next = 0;
        while (next < body.size()) {
            List<Constant> labels = new ArrayList<>();
            boolean isDefault = false;
            for (; next < body.size() && body.get(next) instanceof Statement.Case label; next++) {
                Constant value =
                        label.value() == null ? null : expressions.constantInteger(label.value(), "a `case` label");
                if (value != null) {
                    labels.add(Constant.ofBits(type, value.bits(0)));
                    requireNew("case " + labels.get(labels.size() - 1), label.span(), seen);
                } else if (label.value() == null) {
                    isDefault = true;
                    requireNew("default", label.span(), seen);
                }
            }
            List<Stmt> statements = new ArrayList<>();
            for (; next < body.size() && !(body.get(next) instanceof Statement.Case); next++) {
                add(body.get(next), statements);
            }
            cases.add(new Stmt.Case(labels, isDefault, new Stmt.Block(statements, span)));
        }
        return cases;
    }

    private void requireNew(String label, Span span, Map<String, Span> seen) {
        Span earlier = seen.putIfAbsent(label, span);
        if (earlier != null) {
            context.report(CheckCode.BAD_SWITCH
                    .at(span, "the `switch` has `" + label + "` twice")
                    .withRelated(earlier, "the first"));
        }
    }
}
