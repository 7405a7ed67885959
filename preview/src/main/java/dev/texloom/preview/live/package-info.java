/**
 * Follows a file and all that it reads. Each reading without errors is a numbered, immutable version, and the page
 * names the version that it means, so that no value is ever applied to a text that its user has not seen.
 */
package dev.texloom.preview.live;
