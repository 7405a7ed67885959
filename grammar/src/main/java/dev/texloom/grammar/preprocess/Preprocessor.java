package dev.texloom.grammar.preprocess;

import dev.texloom.grammar.diagnostic.Limit;
import dev.texloom.grammar.diagnostic.SourceDiagnostic;
import dev.texloom.grammar.diagnostic.SyntaxCode;
import dev.texloom.grammar.lex.Comments;
import dev.texloom.grammar.lex.Errors;
import dev.texloom.grammar.lex.FatalSyntaxError;
import dev.texloom.grammar.lex.Lexer;
import dev.texloom.grammar.lex.Numbers;
import dev.texloom.grammar.lex.Token;
import dev.texloom.grammar.source.IncludeResolver;
import dev.texloom.grammar.source.SourceFile;
import dev.texloom.grammar.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Obeys the directives of a node and of what it includes. */
public final class Preprocessor {
    private static final List<String> DIRECTIVES = List.of(
            "define",
            "undef",
            "if",
            "ifdef",
            "ifndef",
            "elif",
            "else",
            "endif",
            "include",
            "error",
            "pragma",
            "extension",
            "version",
            "line");
    private static final List<String> EXTENSION_BEHAVIORS = List.of("require", "enable", "warn", "disable");

    private record OpenFile(Lexer lexer, Conditionals conditionals) {}

    /** A directive's name, with the {@code #} in its span, and the tokens after it. */
    private record Directive(String name, Span span, List<Token> operands) {
        Span whole() {
            return operands.isEmpty()
                    ? span
                    : span.to(operands.get(operands.size() - 1).span());
        }
    }

    /** The tokens that the directives let through. */
    private final class ActiveTokens implements TokenSource {
        @Override
        public Token next() {
            return nextToken();
        }
    }

    private final Deque<OpenFile> open = new ArrayDeque<>();
    private final MacroTable macros = new MacroTable();
    private final Includes includes;
    private final Comments comments;
    private final Errors errors;
    private boolean hasVersion;

    private Preprocessor(IncludeResolver resolver, Comments comments, Errors errors) {
        this.includes = new Includes(resolver, errors);
        this.comments = comments;
        this.errors = errors;
    }

    /**
     * The tokens of some preambles and then of a node, of which the last is the end. They mean nothing if an error was
     * reported.
     *
     * @throws FatalSyntaxError at an error that leaves the rest of the text without meaning
     */
    public static List<Token> run(
            SourceFile file, List<SourceFile> preambles, IncludeResolver resolver, Comments comments, Errors errors) {
        return new Preprocessor(resolver, comments, errors).read(file, preambles);
    }

    private List<Token> read(SourceFile file, List<SourceFile> preambles) {
        enter(file);
        for (int i = preambles.size() - 1; i >= 0; i--) {
            enter(preambles.get(i));
        }
        Expander expander = new Expander(new ActiveTokens(), macros, errors);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = expander.next();
            if (tokens.size() > Limit.TOKENS.value()) {
                throw new FatalSyntaxError(Limit.TOKENS.exceeded(token.span()));
            }
            tokens.add(token);
        } while (!token.isEnd());
        return tokens;
    }

    private void enter(SourceFile file) {
        open.push(new OpenFile(Lexer.ofNode(file, comments), new Conditionals()));
    }

    private Token nextToken() {
        while (true) {
            OpenFile file = open.element();
            boolean skipping = file.conditionals().isSkipping();
            file.lexer().setSkipping(skipping);
            if (skipping) {
                file.lexer().skipToDirective();
            }
            Token token = file.lexer().next();
            if (token.isEnd()) {
                file.conditionals().checkAllClosed();
                if (open.size() == 1) {
                    return token;
                }
                open.pop();
            } else if (token.startsLine() && token.is("#")) {
                directive(token, file.lexer().restOfLine(), file.conditionals());
            } else if (!skipping) {
                return token;
            }
        }
    }

    private void directive(Token hash, List<Token> line, Conditionals conditionals) {
        if (line.isEmpty()) {
            return;
        }
        Token name = line.get(0);
        Directive directive = new Directive(name.text(), hash.span().to(name.span()), line.subList(1, line.size()));
        switch (directive.name()) {
            case "if", "ifdef", "ifndef" -> {
                if (conditionals.open(directive.span()) && holds(directive)) {
                    conditionals.takeBranch();
                }
            }
            case "elif", "else" -> {
                if (conditionals.nextBranch(directive.span(), directive.name()) && holds(directive)) {
                    conditionals.takeBranch();
                }
            }
            case "endif" -> conditionals.close(directive.span());
            default -> {
                if (!conditionals.isSkipping()) {
                    obey(directive);
                }
            }
        }
    }

    private boolean holds(Directive directive) {
        List<Token> operands = directive.operands();
        if (directive.name().equals("else")) {
            if (!operands.isEmpty() && operands.get(0).is("if")) {
                throw new FatalSyntaxError(
                        invalid(directive, "`#else` takes no condition").withHelp("write `#elif`"));
            }
            return true;
        }
        if (directive.name().endsWith("def")) {
            if (operands.size() != 1 || !operands.get(0).isWord()) {
                throw new FatalSyntaxError(invalid(directive, "`#" + directive.name() + "` takes one name")
                        .withHelp("to test several, write `#if defined(A) || defined(B)`"));
            }
            return macros.isDefined(operands.get(0).text()) == directive.name().equals("ifdef");
        }
        return IfExpression.evaluate(expander(operands, directive), macros) != 0;
    }

    private void obey(Directive directive) {
        switch (directive.name()) {
            case "define", "undef" -> defineOrUndefine(directive);
            case "include" -> include(directive);
            case "version" -> version(directive);
            case "extension" -> extension(directive);
            case "line" -> line(directive);
            case "pragma" -> {
                if (!directive.operands().isEmpty()
                        && directive.operands().get(0).is("once")) {
                    includes.includeOnlyOnce(directive.span().file());
                }
            }
            case "error" -> {
                String text = directive
                        .whole()
                        .text()
                        .substring(directive.span().text().length());
                errors.report(SyntaxCode.ERROR_DIRECTIVE.at(
                        directive.span(), text.isEmpty() ? "`#error` was reached" : text.strip()));
            }
            default ->
                errors.report(SyntaxCode.INVALID_DIRECTIVE
                        .at(directive.span(), "there is no directive `#" + directive.name() + "`")
                        .withSuggestion(directive.name(), DIRECTIVES));
        }
    }

    private void defineOrUndefine(Directive directive) {
        List<Token> operands = directive.operands();
        if (operands.isEmpty() || !operands.get(0).isWord() || operands.get(0).is("defined")) {
            boolean digit = !operands.isEmpty() && operands.get(0).isWordAfterDigit();
            errors.report(invalid(
                    directive,
                    "`#" + directive.name() + "` needs the name of a macro"
                            + (digit ? ", and a name cannot begin with a digit" : "")));
        } else if (directive.name().equals("undef")) {
            macros.undefine(operands.get(0).text());
        } else {
            Optional<Macro> macro = Macro.parse(operands, errors);
            if (macro.isPresent()) {
                macros.define(macro.get(), errors);
            }
        }
    }

    private void include(Directive directive) {
        List<Token> operands = directive.operands();
        boolean computed = !operands.isEmpty() && operands.get(0).isWord();
        List<Token> tokens = computed ? expander(operands, directive).drain() : operands;
        int count = tokens.size()
                - (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";") ? 1 : 0);
        boolean library =
                count > 2 && tokens.get(0).is("<") && tokens.get(count - 1).is(">");
        if (!library && (count != 1 || tokens.get(0).kind() != Token.Kind.STRING)) {
            errors.report(invalid(directive, "expected `\"file\"` or `<file>` after `#include`"));
            return;
        }
        Span place = tokens.get(0).span().to(tokens.get(count - 1).span());
        StringBuilder spelling = new StringBuilder();
        for (Token token : tokens.subList(0, count)) {
            spelling.append(token.text());
        }
        String quoted = computed || !library ? spelling.toString() : place.text();
        String path = quoted.substring(1, quoted.length() - 1).replace('\\', '/');
        Optional<SourceFile> file = includes.open(path, library, place, open.size());
        if (file.isPresent()) {
            enter(file.get());
        }
    }

    /**
     * Only the first {@code #version} counts, wherever it stands, since headers often have one for the sake of editors.
     */
    private void version(Directive directive) {
        List<Token> operands = directive.operands();
        long number =
                operands.isEmpty() ? 0 : Numbers.integer(operands.get(0).text()).orElse(0);
        String profile = operands.size() > 1 ? operands.get(1).text() : "core";
        boolean knownProfile = profile.equals("core") || profile.equals("es") || profile.equals("compatibility");
        if (number < 100 || number > 999 || operands.size() > 2 || !knownProfile) {
            errors.report(invalid(directive, "expected a version such as `330`, `430 core` or `300 es`"));
        } else if (!hasVersion) {
            hasVersion = true;
            macros.setVersion((int) number, number == 100 || profile.equals("es"));
        }
    }

    /** What an extension adds is accepted or refused where it is used, so only the form matters here. */
    private void extension(Directive directive) {
        List<Token> operands = directive.operands();
        if (operands.size() < 3
                || !operands.get(1).is(":")
                || !EXTENSION_BEHAVIORS.contains(operands.get(2).text())) {
            errors.report(invalid(directive, "expected `#extension NAME : BEHAVIOR`")
                    .withNote("the behaviors are " + String.join(", ", EXTENSION_BEHAVIORS)));
        }
    }

    private void line(Directive directive) {
        List<Token> operands = expander(directive.operands(), directive).drain();
        int end = operands.size();
        if (end > 1 && operands.get(end - 1).kind() == Token.Kind.STRING) {
            end--;
        } else if (end > 1 && endsOperand(operands.get(end - 2)) && endsOperand(operands.get(end - 1))) {
            OptionalLong file = Numbers.integer(operands.get(end - 1).text());
            if (file.isPresent()) {
                macros.setFileNumber((int) (file.getAsLong() & Integer.MAX_VALUE));
                end--;
            }
        }
        long line = IfExpression.evaluate(expander(operands.subList(0, end), directive), macros);
        macros.setLine(directive.whole().after(), (int) line);
    }

    private static boolean endsOperand(Token token) {
        return token.kind() == Token.Kind.NUMBER || token.is(")");
    }

    private Expander expander(List<Token> tokens, Directive directive) {
        return new Expander(new TokenList(tokens, directive.span()), macros, errors);
    }

    private static SourceDiagnostic invalid(Directive directive, String message) {
        return SyntaxCode.INVALID_DIRECTIVE.at(directive.whole(), message);
    }
}
