#pragma once

#include <pugixml.hpp>

#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace trophic {

/// An XML file, parsed in place.
struct XmlPart {
    std::string bytes;
    pugi::xml_document document;

    pugi::xml_node root() const { return document.document_element(); }
};

/// A zip archive of XML files, in bytes that must outlive it. All of it throws InputError.
class XmlArchive {
public:
    explicit XmlArchive(std::string_view bytes);

    /// A file that is not there has an empty root.
    std::unique_ptr<XmlPart> read(const std::string& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::size_t unpacked_ = 0;
};

/// These ignore namespace prefixes, which some programs write and others do not.
bool isElement(pugi::xml_node node, std::string_view name);
pugi::xml_node childElement(pugi::xml_node node, std::string_view name);
std::string_view attributeText(pugi::xml_node node, std::string_view name);

}  // namespace trophic
