#extension GL_ARB_shader_storage_buffer_object : require
#define main texloom_main
