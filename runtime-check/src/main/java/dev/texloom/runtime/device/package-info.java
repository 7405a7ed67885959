/**
 * What every device offers: a compiled shader and a frame enter, float pictures leave, a strip at a time if need be. A
 * device either draws the right picture or throws a {@link dev.texloom.runtime.device.DrawException}.
 */
package dev.texloom.runtime.device;
