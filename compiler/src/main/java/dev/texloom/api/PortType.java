package dev.texloom.api;

/** What the pixels at a port stand for, as its {@code @type} says. */
public enum PortType {
    /** The port has no {@code @type}, and connects to anything. */
    ANY,
    GRAY,
    COLOR,
    NORMAL
}
