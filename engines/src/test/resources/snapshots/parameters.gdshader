shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

uniform float gain : hint_range(-1.0, 2.0, 0.001) = 0.3;
uniform vec3 tint = vec3(0.2, 0.4, 0.6);
uniform int mode : hint_range(0, 2) = 1;
uniform bool inverted = true;
uniform uint key = 3999999744u;
uniform ivec2 shift = ivec2(-3, 5);
uniform bvec3 mask = bvec3(true, false, true);
uniform uvec2 counts = uvec2(2u, 7u);
uniform vec2 turn_0 = vec2(0.1, 0.2);
uniform vec2 turn_1 = vec2(0.3, 0.4);
uniform vec3 basis_0 = vec3(0.1, 0.2, 0.3);
uniform vec3 basis_1 = vec3(0.4, 0.5, 0.6);
uniform vec3 basis_2 = vec3(0.7, 0.8, 0.9);
uniform vec4 frame_0 = vec4(0.1, 0.2, 0.3, 0.4);
uniform vec4 frame_1 = vec4(0.5, 0.6, 0.7, 0.8);
uniform vec4 frame_2 = vec4(0.9, 0.8, 0.7, 0.6);
uniform vec4 frame_3 = vec4(0.5, 0.4, 0.3, 0.2);
uniform vec2 wide_0 = vec2(0.9, 0.7);
uniform vec2 wide_1 = vec2(0.5, 0.3);
uniform vec2 wide_2 = vec2(0.1, 0.0);
uniform float weights_0 = 0.7;
uniform float weights_1 = 0.1;
uniform float weights_2 = 0.4;
uniform vec3 stops_0 = vec3(0.9, 0.1, 0.3);
uniform vec3 stops_1 = vec3(0.0, 0.5, 0.8);
uniform float grid_0_0 = 0.1;
uniform float grid_0_1 = 0.3;
uniform float grid_1_0 = 0.6;
uniform float grid_1_1 = 0.9;
uniform vec3 lamps_0_tint = vec3(0.8, 0.6, 0.1);
uniform float lamps_0_power_0 = 0.2;
uniform float lamps_0_power_1 = 0.9;
uniform bool lamps_0_on = true;
uniform vec3 lamps_1_tint = vec3(0.3, 0.3, 0.3);
uniform float lamps_1_power_0 = 0.5;
uniform float lamps_1_power_1 = 0.7;
uniform bool lamps_1_on = false;
uniform float unread = 1.5;

vec3 parameters(vec2 uv) {
    mat2 turn_whole = mat2(turn_0, turn_1);
    mat3 basis_whole = mat3(basis_0, basis_1, basis_2);
    mat4 frame_whole = mat4(frame_0, frame_1, frame_2, frame_3);
    float weights_whole[3] = float[3](weights_0, weights_1, weights_2);
    vec3 stops_whole[2] = vec3[2](stops_0, stops_1);
    float grid_whole[4] = float[4](grid_0_0, grid_0_1, grid_1_0, grid_1_1);
    vec3 lamps_whole_tint[2] = vec3[2](lamps_0_tint, lamps_1_tint);
    float lamps_whole_power[4] = float[4](lamps_0_power_0, lamps_0_power_1, lamps_1_power_0, lamps_1_power_1);
    bool lamps_whole_on[2] = bool[2](lamps_0_on, lamps_1_on);
    float parameters_gain = gain;
    vec3 parameters_tint = tint;
    int parameters_mode = mode;
    bool parameters_inverted = inverted;
    uint parameters_key = key;
    ivec2 parameters_shift = shift;
    bvec3 parameters_mask = mask;
    uvec2 parameters_counts = counts;
    mat2 parameters_turn = turn_whole;
    mat3 parameters_basis = basis_whole;
    mat4 parameters_frame = frame_whole;
    int t1 = int(uv.y * 8.0);
    int t2 = int(uv.x * 16.0);
    vec3 result;
    if (t1 == 0) {
        result = parameters_inverted ? 1.0 - parameters_tint : parameters_tint * parameters_gain;
    } else if (t1 == 1) {
        result = vec3(parameters_gain, float(parameters_mode) / 4.0, float(parameters_key >> uint(28)) / 16.0);
    } else if (t1 == 2) {
        result = vec3(vec2(parameters_shift + 4), float((t2 & 1) == 1 ? parameters_counts.y : parameters_counts.x)) / 12.0;
    } else if (t1 == 3) {
        result = mix(vec3(0.25), parameters_basis * vec3(uv.x, 0.25, 0.125), parameters_mask);
    } else if (t1 == 4) {
        vec2 t3 = wide_0 * uv.x + wide_1 * 0.25 + wide_2 * 0.5;
        result = vec3(parameters_turn * vec2(uv.x, 0.5), (t2 & 1) == 1 ? t3.y : t3.x);
    } else if (t1 == 5) {
        int t4 = t2 & 3;
        vec4 t5 = t4 == 3 ? parameters_frame[3] : (t4 == 2 ? parameters_frame[2] : (t4 == 1 ? parameters_frame[1] : parameters_frame[0]));
        result = t5.xyw;
    } else if (t1 == 6) {
        int t6 = ((t2 >> 1) & 1) * 2;
        float t7[2] = float[2](grid_whole[t6], grid_whole[t6 + 1]);
        result = stops_whole[t2 & 1] * weights_whole[t2 - 3 * (t2 / 3)] + 0.3 * t7[t2 & 1];
    } else {
        float t8;
        if (lamps_whole_on[t2 & 1]) {
            t8 = 1.0;
        } else {
            int t9 = (t2 & 1) * 2;
            float t10[2] = float[2](lamps_whole_power[t9], lamps_whole_power[t9 + 1]);
            t8 = t10[(t2 >> 1) & 1];
        }
        result = lamps_whole_tint[t2 & 1] * t8;
    }
    return result;
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(parameters(uv), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
