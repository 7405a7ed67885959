precision mediump float;
uniform sampler2D texture; //~ renamed-uniform
uniform sampler2D layers[2];
/// @range 0 1
uniform float filter = 0.5; //~ renamed-uniform
varying vec2 p;

void main() {
    gl_FragColor = texture2D(texture, p) + texture2D(layers[0], p) + texture2D(layers[1], p);
    gl_FragColor /= filter; //~ division-by-zero
}
