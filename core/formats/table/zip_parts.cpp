#include "core/formats/table/zip_parts.hpp"

#include "core/formats/xml.hpp"
#include "core/formats/zip_cursor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>

namespace tourlab::table {
namespace {

constexpr std::string_view damaged = "the workbook is damaged, cut short or locked with a password";

} // namespace

ZipParts::ZipParts(std::string_view bytes, std::string file)
    : bytes_(bytes), file_(std::move(file)) {
    std::size_t total = 0;
    for (ZipCursor cursor(bytes_, file_, damaged); cursor.next();) {
        const std::string name = cursor.name();
        names_.insert(name);
        total += name.ends_with(".xml") || name.ends_with(".rels")
                     ? std::min(cursor.size(), maxXmlBytes + 1)
                     : 0;
        if (total > maxXmlBytes) {
            throw InputError(
                file_,
                fmt::format(
                    "unpacked, the workbook is past the limit of {} MB; save the sheet as CSV",
                    maxXmlBytes >> 20U));
        }
    }
}

std::string ZipParts::read(const std::string& name) const {
    for (ZipCursor cursor(bytes_, file_, damaged); cursor.next();) {
        if (cursor.name() == name) {
            if (cursor.size() > maxXmlBytes) {
                throw InputError(file_, damaged);
            }
            return cursor.read();
        }
    }
    return {};
}

} // namespace tourlab::table
