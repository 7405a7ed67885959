package dev.texloom.compiler.load;

import dev.texloom.grammar.tree.Declaration;
import dev.texloom.grammar.tree.Dimension;
import dev.texloom.grammar.tree.Expression;
import dev.texloom.grammar.tree.NodeSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parameters such as {@code uniform vec4 stops[] = ...}, whose length is that of their argument. In GLSL it is that of
 * their initializer, so the node for another length is the same node with a longer or shorter initializer.
 */
final class OpenArrays {
    private OpenArrays() {}

    static Set<String> declaredIn(NodeSyntax node) {
        Set<String> names = new HashSet<>();
        for (Declaration declaration : node.declarations()) {
            if (declaration instanceof Declaration.Variables variables) {
                for (Declaration.Declarator declarator : variables.declarators()) {
                    if (firstElement(variables, declarator) != null) {
                        names.add(declarator.name().text());
                    }
                }
            }
        }
        return names;
    }

    static NodeSyntax resize(NodeSyntax node, Map<String, Integer> lengths) {
        List<Declaration> declarations = new ArrayList<>();
        for (Declaration declaration : node.declarations()) {
            declarations.add(
                    declaration instanceof Declaration.Variables variables ? resize(variables, lengths) : declaration);
        }
        return new NodeSyntax(
                node.file(), node.documentation(), declarations, node.suppressions(), node.strayDocumentation());
    }

    private static Declaration resize(Declaration.Variables variables, Map<String, Integer> lengths) {
        List<Declaration.Declarator> declarators = new ArrayList<>();
        for (Declaration.Declarator old : variables.declarators()) {
            Integer length = lengths.get(old.name().text());
            Expression element = firstElement(variables, old);
            if (length == null || element == null) {
                declarators.add(old);
            } else {
                Expression list = new Expression.InitializerList(Collections.nCopies(length, element), old.span());
                declarators.add(new Declaration.Declarator(old.name(), old.dimensions(), list, old.span()));
            }
        }
        return new Declaration.Variables(
                variables.documentation(), variables.qualifiers(), variables.type(), declarators, variables.span());
    }

    /** The first element of the initializer, if the outermost brackets are empty. */
    private static @Nullable Expression firstElement(Declaration.Variables variables, Declaration.Declarator name) {
        List<Dimension> dimensions =
                name.dimensions().isEmpty() ? variables.type().dimensions() : name.dimensions();
        Expression initializer = name.initializer();
        if (initializer == null || dimensions.isEmpty() || dimensions.get(0).size() != null) {
            return null;
        }
        boolean listed = initializer instanceof Expression.InitializerList
                || (initializer instanceof Expression.Call call
                        && !call.dimensions().isEmpty());
        return listed && !initializer.children().isEmpty()
                ? initializer.children().get(0)
                : null;
    }
}
