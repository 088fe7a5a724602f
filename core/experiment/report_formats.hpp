#pragma once

#include "core/experiment/report.hpp"

namespace tourlab {

std::string reportAsText(const Report& report);

/// One table only, since CSV holds no more.
std::string tableAsCsv(const ReportTable& table);

std::string reportAsJson(const Report& report);
std::string reportAsMarkdown(const Report& report);

/// Tables to \input into a document that uses the packages booktabs and longtable.
std::string reportAsLatex(const Report& report);

struct ReportFigure {
    std::string title;
    std::string svg;
};

/// One page that needs no other file.
std::string reportAsHtml(const Report& report, std::span<const ReportFigure> figures);

} // namespace tourlab
