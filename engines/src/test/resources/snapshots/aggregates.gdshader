shader_type spatial;
render_mode diffuse_burley, specular_schlick_ggx;

uniform vec2 resolution = vec2(1024.0, 1024.0);

vec3 aggregates_band(int index, int column, vec2 uv) {
    float table[6] = float[6](0.1, 0.2, 0.3, 0.6, 0.5, 0.9);
    vec3 table_2[2] = vec3[2](vec3(0.9, 0.1, 0.2), vec3(0.2, 0.3, 0.8));
    float table_3[40] = float[40](0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
    int k = column - 3 * (column / 3);
    int t1 = (column & 1) * 3;
    float row[3] = float[3](table[t1], table[t1 + 1], table[t1 + 2]);
    float other[3] = float[3](uv.x, 0.25, 0.75);
    vec3 t2 = vec3(uv.x, 0.7, 0.1);
    float ramp_stops_at[3] = float[3](0.0, uv.x, 1.0);
    vec3 ramp_stops_tint[3] = vec3[3](vec3(0.9, 0.1, 0.2), t2, vec3(0.2, 0.3, 0.8));
    vec3 ramp_basis_1 = vec3(uv.x, 0.0, 0.5);
    bool ramp_reversed = uv.x > 0.5;
    vec2 cells[4] = vec2[4](uv, uv.yx, vec2(0.25), vec2(0.5, 1.0));
    vec3 result;
    if (index == 0) {
        int t3 = (column & 1) * 3;
        float t4[3] = float[3](table[t3], table[t3 + 1], table[t3 + 2]);
        result = vec3(t4[k], row[2 - k], table_2[column & 1].z);
    } else if (index == 1) {
        for (int i = 0; i < column - 5 * (column / 5); i++) {
            float row_2[3] = float[3](row[1], row[2], row[0]);
            for (int i_2 = 0; i_2 < 3; i_2++) {
                row[i_2] = row_2[i_2];
            }
        }
        result = vec3(row[0], row[1], row[k]);
    } else if (index == 2) {
        for (int i_3 = 0; i_3 < column - 4 * (column / 4); i_3++) {
            row[k] = row[k] * 0.5;
            float next_row[3];
            for (int i_4 = 0; i_4 < 3; i_4++) {
                next_row[i_4] = other[i_4];
            }
            for (int i_5 = 0; i_5 < 3; i_5++) {
                other[i_5] = row[i_5];
            }
            for (int i_6 = 0; i_6 < 3; i_6++) {
                row[i_6] = next_row[i_6];
            }
        }
        result = vec3(row[k], other[k], other[0]);
    } else if (index == 3) {
        ramp_stops_tint[k] = ramp_stops_tint[k] * 0.5;
        ramp_reversed = !ramp_reversed;
        vec3 t5;
        if (ramp_reversed) {
            t5 = ramp_stops_tint[1];
        } else {
            t5 = ramp_stops_tint[k];
        }
        result = t5;
    } else if (index == 4) {
        float t6;
        vec3 t7;
        if (column > 30) {
            t6 = 1.0;
            t7 = vec3(0.2, 0.3, 0.8);
        } else {
            int t8 = 2 - k;
            t6 = ramp_stops_at[t8];
            t7 = ramp_stops_tint[t8];
        }
        ramp_stops_at[k] = t6;
        ramp_stops_tint[k] = t7;
        result = ramp_stops_tint[0] * 0.5 + 0.5 * (vec3(0.1, 0.2, 0.3) * ramp_stops_at[1] + ramp_basis_1 * 0.5);
    } else if (index == 5) {
        float many[40];
        for (int i_7 = 0; i_7 < 40; i_7++) {
            many[i_7] = table_3[i_7];
        }
        for (int i_8 = 0; i_8 < 40; i_8++) {
            float t9;
            if (i_8 < 2) {
                t9 = 0.1;
            } else {
                t9 = fract(many[i_8 - 1] + many[i_8 - 2] + 0.013);
            }
            many[i_8] = t9;
        }
        result = vec3(many[column - 40 * (column / 40)]);
    } else if (index == 6) {
        int t10 = column & 1;
        int t11 = (column >> 1) & 1;
        int t12 = t10 * 2;
        vec2 t13[2] = vec2[2](cells[t12], cells[t12 + 1]);
        t13[t11] = vec2(t13[t11].x, 0.0);
        int t14 = t10 * 2;
        cells[t14] = t13[0];
        cells[t14 + 1] = t13[1];
        result = vec3(cells[2], cells[((column >> 2) & 1) * 2 + 1].y);
    } else {
        if (column <= 20) {
            for (int i_9 = 0; i_9 < 3; i_9++) {
                other[i_9] = row[i_9];
            }
        }
        bool t15 = other[0] == uv.x && other[1] == 0.25 && other[2] == 0.75;
        float t16[3] = float[3](0.0, 0.0078125, 1.0);
        vec3 t17[3] = vec3[3](vec3(0.9, 0.1, 0.2), vec3(0.0078125, 0.7, 0.1), vec3(0.2, 0.3, 0.8));
        bool t18 = 0.0 == t16[0] && all(equal(vec3(0.9, 0.1, 0.2), t17[0])) && (uv.x == t16[1] && all(equal(t2, t17[1])));
        bool t19 = t18 && (1.0 == t16[2] && all(equal(vec3(0.2, 0.3, 0.8), t17[2]))) && (all(equal(vec3(0.1, 0.2, 0.3), vec3(0.1, 0.2, 0.3))) && all(equal(ramp_basis_1, vec3(0.0078125, 0.0, 0.5))));
        result = vec3(float(t15), float(t19 && ramp_reversed == (0.0078125 > 0.5)), other[int(uint(k))]);
    }
    return result;
}

vec3 aggregates(vec2 uv) {
    return aggregates_band(int(uv.y * 8.0), int((uv * resolution).x), uv);
}

void fragment() {
    vec2 uv = vec2(UV.x, 1.0 - UV.y);
    vec3 srgb = max(aggregates(uv), 0.0);

    ALBEDO = mix(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, lessThanEqual(srgb, vec3(0.04045)));
}
