/** Writes the JSON of manifests and reports. Nothing reads JSON, so there is no parser. */
package dev.texloom.compiler.json;
