shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

uniform sampler2D photo : hint_default_black, filter_linear_mipmap, repeat_enable;
uniform sampler2D sampler_ : hint_default_black, filter_linear_mipmap, repeat_enable;
uniform vec2 resolution = vec2(1024.0, 1024.0);
varying vec3 v_position;
varying vec3 v_normal;

void vertex() {
    v_position = VERTEX;
    v_normal = NORMAL;
}

vec3 directions_band(int index, vec2 uv, float time, vec3 position, vec3 normal) {
    vec3 result;
    if (index == 0) {
        result = vec3(uv, time / 4.0);
    } else if (index == 1) {
        result = vec3(uv * resolution, resolution.x - resolution.y) / 64.0;
    } else if (index == 2) {
        result = 0.5 * position + 0.25 * normal;
    } else if (index == 3) {
        result = vec3(vec2(textureSize(photo, 0)), float(textureSize(sampler_, 0).x)) / 32.0;
    } else {
        vec2 t1 = (vec2(ivec2(uv * resolution) / 4) + 0.5) / vec2(textureSize(photo, 0));
        result = texture(photo, vec2(t1.x, 1.0 - t1.y)).xyz;
    }
    return result;
}

vec3 directions(vec2 uv, float time, vec3 position, vec3 normal) {
    vec2 t1 = uv * 1.5 - 0.25;
    vec3 pictures = mix(texture(photo, vec2(uv.x, 1.0 - uv.y)).xyz, texture(sampler_, vec2(t1.x, 1.0 - t1.y)).zyx, 0.3);
    int column = int(uv.x * 10.0);
    vec3 color;
    if (column < 5) {
        color = directions_band(column, uv, time, position, normal);
    } else {
        color = pictures;
    }
    return color;
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(directions(uv, TIME, v_position, v_normal), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
