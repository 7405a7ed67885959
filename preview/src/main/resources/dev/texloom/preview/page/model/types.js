// What the server sends. The Java classes of the same names write it.

/**
 * @typedef {object} State
 * @property {number} revision counts the states
 * @property {string} file
 * @property {string[]} targets
 * @property {Diagnostic[]} diagnostics
 * @property {Version | null} graph the last reading without errors
 * @property {Diagram | null} diagram null while it is being laid out
 */

/** @typedef {{severity: "error" | "warning", text: string}} Diagnostic */

/**
 * @typedef {object} Version
 * @property {number} version
 * @property {string} name
 * @property {string} documentation
 * @property {boolean} savable false for a node's file
 * @property {Knob[]} knobs the graph's parameters, in the shader's order, and then the instances' arguments
 * @property {Input[]} inputs
 */

/** @typedef {{name: string, type: string, file: string | null, stamp: string | null}} Input */

/**
 * @typedef {object} Knob
 * @property {string} id
 * @property {string | null} instance null for a parameter of the graph, which is a uniform
 * @property {string} name
 * @property {string} type
 * @property {number[]} value all its components, as they are in the file
 * @property {Leaf[]} leaves
 * @property {[number, number] | null} range
 * @property {string[]} options
 * @property {boolean} color whether the file says that it is a colour
 * @property {string} documentation
 */

/**
 * A scalar, vector or matrix within a value.
 * @typedef {object} Leaf
 * @property {string} path such as `[2].color`
 * @property {"float" | "int" | "uint" | "bool"} scalar
 * @property {number} size
 * @property {string} matrix such as `3x3`, or empty
 * @property {number} offset
 */

/** @typedef {{size: [number, number], cards: Card[], wires: Wire[], note: string}} Diagram */
/** @typedef {{from: number, to: number, type: string, points: [number, number][]}} Wire */
/** @typedef {{name: string, type: string, documentation: string, y: number}} Port */

/**
 * @typedef {object} Card
 * @property {"instance" | "expression" | "param" | "input" | "provided" | "output"} kind
 * @property {string} name
 * @property {string} detail
 * @property {string} documentation
 * @property {number} line
 * @property {boolean} pictured
 * @property {[number, number]} corner
 * @property {number} indent where the thumbnail begins
 * @property {number} width
 * @property {number} height
 * @property {Port[]} inlets
 * @property {Port[]} outlets
 * @property {number | null} samples null if past counting
 * @property {number | null} writtenSamples
 * @property {number} share
 */

/**
 * @typedef {object} Shader
 * @property {string} text
 * @property {string | null} binary in base 64, if the file is not the text
 * @property {string} file
 * @property {string} manifest
 * @property {number} samples
 * @property {boolean} heavy whether drawing it may hang the browser
 */

/**
 * @typedef {object} Manifest
 * @property {{binding: {uniform: string}}[]} parameters
 * @property {{binding: {uniform: string}}[]} inputs
 * @property {{name: string, portType: string}[]} outputs
 */

export {};
