package dev.texloom.api;

/**
 * An image that a node or a shader gives.
 *
 * @param type the GLSL type of its value; a shader writes it widened to a {@code vec4}
 * @param documentation empty if there is none
 */
public record Output(String name, String type, PortType portType, String documentation) {}
