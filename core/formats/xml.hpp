#pragma once

#include "core/formats/reading.hpp"

#include <pugixml.hpp>

namespace tourlab {

/// The parsed tree takes some ten times the memory of its text.
inline constexpr std::size_t maxXmlBytes = std::size_t{128} << 20U;

/// Throws InputError if `bytes` is more than maxXmlBytes.
void checkXmlSize(std::uintmax_t bytes, const std::string& file);

/// It resolves no entities but XML's own five, and fetches nothing. Throws InputError.
pugi::xml_document parseXml(std::string_view text, const std::string& file);

/// These three ignore the prefix of a namespace in a name.
std::string_view localName(const pugi::xml_node& node);
pugi::xml_node childNamed(const pugi::xml_node& node, std::string_view name);
std::string_view attributeNamed(const pugi::xml_node& node, std::string_view name);

bool startsAsXml(std::string_view text);

/// Throws InputError for any XML but TSPLIB's, saying what kind it is. The start of the text is
/// enough.
void refuseOtherXml(std::string_view text, const std::string& file);

/// An edge that is not listed is a missing road. Throws InputError.
Reading readTsplibXml(std::string_view text, const std::string& file, const ReadOptions& options);

} // namespace tourlab
