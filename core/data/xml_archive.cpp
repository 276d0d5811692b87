#include "core/data/xml_archive.h"

#include <zip.h>

#include <array>

#include "core/base/wording.h"
#include "core/data/table.h"

namespace trophic {
namespace {

InputError damagedWorkbook() {
    return InputError(say("This workbook is damaged or cut short."));
}

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

zip* openArchive(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive) return archive;
    zip_source_free(source);
    throw damagedWorkbook();
}

}  // namespace

XmlArchive::XmlArchive(std::string_view bytes) : archive_(openArchive(bytes), zip_discard) {}

std::unique_ptr<XmlPart> XmlArchive::read(const std::string& name) {
    auto part = std::make_unique<XmlPart>();
    const zip_int64_t index = zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE);
    if (index < 0) return part;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), index, 0), zip_fclose);
    if (!file) throw damagedWorkbook();
    // The size that an archive states may be false, so the limit is checked while unpacking.
    std::array<char, 16384> block{};
    while (const zip_int64_t count = zip_fread(file.get(), block.data(), block.size())) {
        if (count < 0) throw damagedWorkbook();
        unpacked_ += count;
        if (unpacked_ > maxTableBytes) {
            throw tableTooLarge(maxTableBytes / megabyte, say("MB once unpacked"));
        }
        part->bytes.append(block.data(), count);
    }
    constexpr unsigned flags =
        pugi::parse_default | pugi::parse_embed_pcdata | pugi::parse_ws_pcdata_single;
    if (!part->document.load_buffer_inplace(part->bytes.data(), part->bytes.size(), flags)) {
        throw damagedWorkbook();
    }
    return part;
}

bool isElement(pugi::xml_node node, std::string_view name) {
    return withoutPrefix(node.name()) == name;
}

pugi::xml_node childElement(pugi::xml_node node, std::string_view name) {
    return node.find_child([&](pugi::xml_node child) { return isElement(child, name); });
}

std::string_view attributeText(pugi::xml_node node, std::string_view name) {
    return node
        .find_attribute([&](pugi::xml_attribute one) { return withoutPrefix(one.name()) == name; })
        .value();
}

}  // namespace trophic
