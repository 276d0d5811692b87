# Writes `{"name", "text"},` for each file, to be included in an array. The engine cannot use Qt's
# resource system, and a program with its models inside runs wherever it is copied.
function(trophic_embed_text output)
    set(entries "")
    foreach(path IN LISTS ARGN)
        get_filename_component(name ${path} NAME_WE)
        file(READ ${path} text)
        string(APPEND entries "{\"${name}\", R\"embedded(${text})embedded\"},\n")
    endforeach()
    file(WRITE ${output}.new "${entries}")
    file(COPY_FILE ${output}.new ${output} ONLY_IF_DIFFERENT)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
endfunction()
