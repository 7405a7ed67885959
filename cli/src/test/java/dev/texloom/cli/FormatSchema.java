package dev.texloom.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.texloom.compiler.json.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The JSON Schema of what the commands print. Its check is stricter than a validator's, so that the schema stays a
 * complete reference: it refuses a member that is not described, and tells which described ones never occurred.
 */
final class FormatSchema {
    private final JsonValue formats;
    private final Set<JsonValue> seen = new HashSet<>();

    FormatSchema(String text) {
        formats = JsonValue.parse(text).get("$defs");
    }

    void check(String format, JsonValue value) {
        check(formats.get(format), value, format);
    }

    private void check(JsonValue schema, JsonValue value, String path) {
        seen.add(schema);
        if (schema.has("$ref")) {
            check(referent(schema), value, path);
        } else if (schema.has("enum")) {
            assertThat(value.text()).as(path).isIn(texts(schema.get("enum")));
        } else {
            assertThat(typesOf(value)).as(path).containsAnyElementsOf(texts(schema.get("type")));
        }
        if (value.isArray() && schema.has("items")) {
            value.elements().forEach(element -> check(schema.get("items"), element, path + "[]"));
        }
        if (value.isObject() && (schema.has("properties") || schema.has("additionalProperties"))) {
            for (String required : texts(schema.get("required"))) {
                assertThat(value.members()).as(path).containsKey(required);
            }
            value.members().forEach((name, member) -> {
                JsonValue described = schema.get("properties").get(name).or(schema.get("additionalProperties"));
                assertThat(described.isPresent())
                        .as("the schema has %s.%s", path, name)
                        .isTrue();
                check(described, member, path + "." + name);
            });
        }
    }

    private static List<String> typesOf(JsonValue value) {
        if (value.isNumber()) {
            return value.number() == Math.rint(value.number()) ? List.of("integer", "number") : List.of("number");
        } else if (value.isObject() || value.isArray()) {
            return List.of(value.isObject() ? "object" : "array");
        } else if (value.isPresent()) {
            return List.of(value.isText() ? "string" : "boolean");
        }
        return List.of("null");
    }

    /** The described members that no checked value had. */
    List<String> unseen() {
        List<String> unseen = new ArrayList<>();
        formats.members()
                .forEach((name, format) -> members(format, name + ".").forEach((path, member) -> {
                    if (!seen.contains(member.schema())) {
                        unseen.add(path);
                    }
                }));
        return unseen;
    }

    /** A section for each format, with a row for each member. */
    String markdown() {
        StringBuilder page = new StringBuilder();
        for (JsonValue format : formats.members().values()) {
            page.append("\n## %s\n\n%s\n\n| member | type | holds |\n| --- | --- | --- |\n"
                    .formatted(
                            format.get("title").text(),
                            format.get("description").text()));
            members(format, "")
                    .forEach((path, member) -> page.append("| `%s`%s | %s | %s |\n"
                            .formatted(
                                    path,
                                    member.required() ? "" : "?",
                                    type(member.schema()),
                                    member.schema().get("description").text(""))));
        }
        return page.toString();
    }

    private record Described(JsonValue schema, boolean required) {}

    /** By their paths, with those of nested objects. */
    private static Map<String, Described> members(JsonValue object, String prefix) {
        Map<String, Described> members = new LinkedHashMap<>();
        object.get("properties").members().forEach((name, schema) -> {
            members.put(
                    prefix + name,
                    new Described(schema, texts(object.get("required")).contains(name)));
            members.putAll(members(schema, prefix + name + "."));
            members.putAll(members(schema.get("items"), prefix + name + "[]."));
        });
        return members;
    }

    private String type(JsonValue schema) {
        if (schema.has("$ref")) {
            return "[%s](#%1$s)".formatted(referentName(schema));
        } else if (schema.has("enum")) {
            return texts(schema.get("enum")).stream().collect(joining("`, `", "`", "`"));
        } else if (schema.has("additionalProperties")) {
            return "map to " + type(schema.get("additionalProperties"));
        }
        String types = String.join(" or ", texts(schema.get("type")));
        return schema.has("items") ? types.replace("array", "array of " + type(schema.get("items")) + "s") : types;
    }

    private JsonValue referent(JsonValue reference) {
        return formats.get(referentName(reference));
    }

    private static String referentName(JsonValue reference) {
        return reference.get("$ref").text().replace("#/$defs/", "");
    }

    /** A keyword's one string, or its list of them. */
    private static List<String> texts(JsonValue keyword) {
        return keyword.isText()
                ? List.of(keyword.text())
                : keyword.elements().stream().map(JsonValue::text).toList();
    }
}
