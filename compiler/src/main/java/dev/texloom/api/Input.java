package dev.texloom.api;

import java.nio.file.Path;
import java.util.Optional;

/**
 * An image that a node takes, or a {@code sampler2D} of a shader.
 *
 * @param file the picture that the graph names for it, resolved against the graph's folder; it need not exist
 * @param documentation empty if there is none
 */
public record Input(String name, PortType portType, Optional<Path> file, String documentation) {}
