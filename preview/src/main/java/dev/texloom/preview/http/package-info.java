/**
 * The routes and their guard. No part of a request is ever taken for a path on disk: the page's files come from the
 * class path, and a picture is asked for by the name of its input.
 */
package dev.texloom.preview.http;
