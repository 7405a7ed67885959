// Conversions between colour spaces. Hue runs from 0 to 1.

#ifndef TEXLOOM_COLOR
#define TEXLOOM_COLOR

// The brightness of a colour, by the weights of Rec. 601.
float luma(vec3 rgb) {
    return dot(rgb, vec3(0.299, 0.587, 0.114));
}

// Linear light from sRGB.
vec3 decode_srgb(vec3 srgb) {
    vec3 curved = pow(max((srgb + 0.055) / 1.055, 0.0), vec3(2.4));
    return mix(curved, srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}

// sRGB from linear light.
vec3 encode_srgb(vec3 light) {
    vec3 curved = 1.055 * pow(max(light, 0.0), vec3(1.0 / 2.4)) - 0.055;
    return mix(curved, 12.92 * light, lessThanEqual(light, vec3(0.0031308)));
}

// Hue, saturation and value from red, green and blue. A grey has the hue 0.
vec3 encode_hsv(vec3 rgb) {
    float value = max(rgb.r, max(rgb.g, rgb.b));
    float chroma = value - min(rgb.r, min(rgb.g, rgb.b));
    vec3 sixths = (rgb.gbr - rgb.brg) / max(chroma, 1e-9) + vec3(0.0, 2.0, 4.0);
    float hue = value == rgb.r ? sixths.r : value == rgb.g ? sixths.g : sixths.b;
    return vec3(fract(hue / 6.0), chroma / max(value, 1e-9), value);
}

// Red, green and blue from hue, saturation and value.
vec3 decode_hsv(vec3 hsv) {
    // Each channel is full within a sixth of a turn of its own hue, and fades out over the next sixth.
    vec3 turns_away = abs(fract(hsv.x - vec3(0.0, 1.0, 2.0) / 3.0 + 0.5) - 0.5);
    return hsv.z * (1.0 - hsv.y * clamp(6.0 * turns_away - 1.0, 0.0, 1.0));
}

#endif
