package dev.texloom.grammar.parse;

import static dev.texloom.grammar.parse.Parsing.body;
import static dev.texloom.grammar.parse.Parsing.node;
import static dev.texloom.grammar.parse.Parsing.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Documentation;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.NodeSyntax;
import dev.texloom.grammar.tree.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlslParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a - b - c * d % e            # ((a - b) - ((c * d) % e))
            a || b ^^ c && d | e ^ f & g # (a || (b ^^ (c && (d | (e ^ (f & g))))))
            a == b < c << d + e          # (a == (b < (c << (d + e))))
            (a + b) * c                  # ((a + b) * c)
            a = b += c                   # (Assignment a (Assignment ADD b c))
            a ? b : c ? d : e            # (Conditional a b (Conditional c d e))
            a ? b, c : d = e             # (Conditional a (Sequence b c) (Assignment d e))
            -a[1].x++                    # (Unary NEGATE (Unary POST_INCREMENT (Member (Index a 1) x)))
            - -!a                        # (Unary NEGATE (Unary NEGATE (Unary NOT a)))
            float[2][](a, b)[0]          # (Index (Call float (Dimension 2) (Dimension) a b) 0)
            f(void).length()             # (Length (Call f))
            0xFFFFFFFF + 010u + 0xE+1    # (((-1 + 8u) + 14) + 1)
            1. + .5f + 1e-2 + 2E3F + 09. # ((((1.0 + 0.5) + 0.01) + 2000.0) + 9.0)
            1.0.xx                       # (Member 1.0 xx)
            """)
    void expressions(String text, String tree) {
        assertThat(show(((Statement.Evaluate) body(text + ";").get(0)).expression()))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a[n] b;                       # (Declare (Variables (Named a (Dimension n)) (Declarator b)))
            a[n] = b;                     # (Evaluate (Assignment (Index a n) b))
            if (a) if (b) c; else d;      # (If a (If b (Evaluate c) (Evaluate d)))
            for (;;) ;                    # (For (Block))
            for (i = 0; i < n; i++) break; # (For (Evaluate (Assignment i 0)) (Condition (i < n)) (Unary POST_INCREMENT i) (Break))
            while (bool b = a) continue;  # (While (Condition (Variables (Named bool) (Declarator b a)) b) (Continue))
            do discard; while (a);        # (DoWhile (Discard) a)
            switch (a) { case 1: int b; default: return; } # (Switch a (Case 1) (Declare (Variables (Named int) (Declarator b))) (Case) (Return))
            precision highp float;        # (Block)
            float f(float);               # (Declare (Function (Named float) f (Parameter (Named float))))
            """)
    void statements(String text, String tree) {
        assertThat(show(body(text))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            uniform highp float a = 1., b[2];; # (Variables (Qualifier UNIFORM) (Named float) (Declarator a 1.0) (Declarator b (Dimension 2)))
            layout(location = 0) out vec4 c;   # (Variables (Qualifier LAYOUT (LayoutItem location 0)) (Qualifier OUT) (Named vec4) (Declarator c))
            struct S { int a; } s = {1,};      # (Variables (Struct S (Variables (Named int) (Declarator a))) (Declarator s (InitializerList 1)))
            void f(void);                      # (Function (Named void) f)
            S[2] f(inout S s, int a[max(x, y)]); # (Function (Named S (Dimension 2)) f (Parameter (Qualifier INOUT) (Named S) s) (Parameter (Named int) a (Dimension (Call max x y))))
            uniform B { int a; } b;            # (InterfaceBlock (Qualifier UNIFORM) B (Variables (Named int) (Declarator a)) (Declarator b))
            invariant a, b;                    # (Qualification (Qualifier INVARIANT) a b)
            sample in vec2 sample;             # (Variables (Qualifier SAMPLE) (Qualifier IN) (Named vec2) (Declarator sample))
            """)
    void declarations(String text, String tree) {
        assertThat(show(node(text).declarations())).isEqualTo(tree);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample",
                "filter",
                "input",
                "buffer",
                "patch",
                "shared",
                "flat",
                "smooth",
                "layout",
                "subroutine",
                "precise",
                "precision"
            })
    void wordsThatOnlySomeVersionsReserveAreNames(String word) {
        assertThat(show(body("float W = 1.; W += W(W); W(a);".replace("W", word))))
                .isEqualTo(show(body("float W = 1.; W += W(W); W(a);")).replace("W", word));
        String types = "struct W { int W; }; W f(W W, in W b) { W c; return c; } uniform float W;";
        assertThat(show(node(types.replace("W", word)).declarations()))
                .isEqualTo(show(node(types).declarations()).replace("W", word));
    }

    @Test
    void spansIncludeParenthesesAndLeadThroughMacros() {
        NodeSyntax node = node("#define HALF(v) (v * oops)\nfloat a = (b + c) * HALF(d);");
        Declaration.Variables variables =
                (Declaration.Variables) node.declarations().get(0);
        Expression.Binary product =
                (Expression.Binary) variables.declarators().get(0).initializer();
        Expression.Binary half = (Expression.Binary) product.right();
        assertThat(product.span().text()).isEqualTo("(b + c) * HALF(d)");
        assertThat(half.left().span().text()).isEqualTo("d");
        assertThat(half.right().span().text()).isEqualTo("HALF(d)");
        assertThat(half.right().span().expansion().definition().text()).isEqualTo("oops");
    }

    @Test
    void documentationGoesToTheFileAndToDeclarations() {
        NodeSyntax node = node("""
                #version 330
                /// Moves an image.
                /// @group distort @tileable

                ////////
                /// How far.
                ///
                /// In pixels.
                /// @range -1, 0.5
                uniform float amount;
                uniform int mode; /// @options a b
                #if 0
                /// Left out.
                #endif
                in vec2 uv;
                /// Of nothing.
                """);
        assertThat(node.documentation().text()).isEqualTo("Moves an image.");
        assertThat(show(node.documentation().annotations()))
                .isEqualTo("(Annotation group distort) (Annotation tileable)");
        List<Documentation> attached = node.declarations().stream()
                .map(d -> ((Declaration.Variables) d).documentation())
                .toList();
        assertThat(attached.get(0).text()).isEqualTo("How far.\n\nIn pixels.");
        assertThat(attached.get(0).annotation("range").orElseThrow().span().text())
                .isEqualTo("@range -1, 0.5");
        assertThat(show(attached.get(1).annotations())).isEqualTo("(Annotation options a b)");
        assertThat(attached.get(2)).isEqualTo(Documentation.NONE);
        assertThat(node.strayDocumentation()).extracting(Documentation::text).containsExactly("Of nothing.");
    }

    @Test
    void aFirstRunThatTouchesADeclarationIsNotTheFiles() {
        NodeSyntax node = node("/// Gain.\nuniform float gain;");
        assertThat(node.documentation()).isEqualTo(Documentation.NONE);
        assertThat(((Declaration.Variables) node.declarations().get(0))
                        .documentation()
                        .text())
                .isEqualTo("Gain.");
    }

    @Test
    void suppressionsCoverTheirOwnLineOrTheNext() {
        NodeSyntax node = node("// lint: allow one, two -- a reason\n/// Doc.\nint a;\nint b; // lint: allow three\n");
        assertThat(show(node.suppressions())).isEqualTo("(Suppression one two 3) (Suppression three 4)");
    }
}
