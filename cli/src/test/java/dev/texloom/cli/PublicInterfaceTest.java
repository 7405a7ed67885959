package dev.texloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.texloom.api.Node;
import dev.texloom.api.Texloom;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what programs and saved graphs may rely on to a record. An update adds to the record and never takes away. */
class PublicInterfaceTest {
    private static final Path RECORD =
            Path.of(System.getProperty("texloom.root"), "cli/src/test/resources/public-interface.txt");
    private static final List<String> PUBLIC_PACKAGES = List.of("dev.texloom.api", "dev.texloom.runtime");

    @Test
    void allThatWasOfferedStillIsAndAllThatIsOfferedIsRecorded() throws IOException {
        Set<String> offered = new TreeSet<>();
        Stream.of(java(), commands(), targets(), nodes()).forEach(lines -> lines.forEach(offered::add));

        assertThat(Files.readAllLines(RECORD))
                .filteredOn(line -> !offered.contains(line))
                .as("what users rely on, and is gone or changed")
                .isEmpty();
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(RECORD, String.join("\n", offered) + "\n");
        }
        offered.removeAll(Set.copyOf(Files.readAllLines(RECORD)));
        assertThat(offered)
                .as("new; if it is to be kept for ever, run with -Dsnapshots=update")
                .isEmpty();
    }

    private static Stream<String> java() {
        return new ClassFileImporter()
                .importPackages(PUBLIC_PACKAGES).stream()
                        .filter(type -> PUBLIC_PACKAGES.contains(type.getPackageName()))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(PublicInterfaceTest::signatures)
                        .map(signature ->
                                "java " + signature.replaceAll("public |java\\.(lang|util)\\.|dev\\.texloom\\.", ""));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.of(type.getGenericInterfaces())
                                .map(parent -> type.getName() + " is " + parent.getTypeName()),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .filter(method -> !List.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(Method::toGenericString))
                .flatMap(signatures -> signatures);
    }

    private static Stream<String> commands() {
        return Commands.commandLine().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream()
                        .map(option -> "command " + command.getCommandName() + " " + option));
    }

    private static Stream<String> targets() {
        return Texloom.targets().stream().map(target -> "target " + target);
    }

    private static Stream<String> nodes() {
        return Texloom.libraryNames().stream()
                .flatMap(name ->
                        ports(Texloom.libraryNode(name).orElseThrow()).map(port -> "node " + name + " " + port));
    }

    /** A graph's picture also depends on the defaults, the numbers of the options, and which output is the first. */
    private static Stream<String> ports(Node node) {
        return Stream.of(
                        node.inputs().stream().map(input -> "input " + input.name() + " " + input.portType()),
                        node.parameters().stream()
                                .map(parameter -> "parameter " + parameter.type() + " " + parameter.name() + " = "
                                        + parameter.defaultText()),
                        node.parameters().stream()
                                .flatMap(parameter -> parameter.options().stream()
                                        .map(option -> "option " + parameter.name() + " " + option + " = "
                                                + parameter.options().indexOf(option))),
                        node.outputs().stream()
                                .map(output ->
                                        "output " + output.type() + " " + output.name() + " " + output.portType()),
                        Stream.of("default " + node.outputs().get(0).name()))
                .flatMap(ports -> ports);
    }
}
