#include "core/formats/table.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/table/choice.hpp"
#include "core/formats/table/reading_search.hpp"

#include <algorithm>
#include <iterator>

namespace tourlab {
namespace {

TablePreview previewOf(const table::Tables& tables, const std::string& file,
                       const ReadOptions& options) {
    constexpr std::size_t firstRows = 100;
    constexpr std::size_t lastRows = 5;
    TablePreview preview{.reading = options};
    std::optional<std::size_t> shown = tables.named(file);
    for (std::size_t index = 0; index < tables.all.size(); ++index) {
        preview.sheets.push_back(tables.all[index].front().name);
        if (!shown &&
            table::ReadingSearch(tables.all[index], file, tables.given).likeliest() != nullptr) {
            shown = index;
        }
    }
    preview.sheet = shown.value_or(0);
    const table::ReadingSearch search(tables.all[preview.sheet], file, tables.given);
    if (const table::Grid* chosen = search.likeliestGrid()) {
        // Split again, since the preview also shows the lines after `options.lastLine`.
        const table::Grid grid(chosen->sheet(), file, chosen->separator());
        for (std::size_t index = 0; const table::Row& row : grid.rows()) {
            if (index < firstRows || index + lastRows >= grid.rows().size()) {
                auto& cells = preview.rows.emplace_back(TablePreview::Row{.line = row.line});
                std::ranges::transform(grid.cellsOf(row).all, std::back_inserter(cells.cells),
                                       table::nameIn);
                cells.cells.resize(row.width);
            }
            ++index;
        }
    }
    if (const table::Proposal* best = search.likeliest()) {
        preview.reading.firstLine = best->frame->rows().front().line;
        preview.reading.lastLine = options.lastLine.value_or(best->frame->rows().back().line);
        preview.reading.matrix = options.matrix || best->shape.matrix;
        preview.reading.columns = options.columns.empty() ? best->shape.columns : options.columns;
        preview.reading.layout =
            best->frame->grid().sheet().transposed ? TableLayout::Across : options.layout;
    }
    return preview;
}

} // namespace

TablePreview previewTable(std::string_view text, const std::string& file,
                          const ReadOptions& options) {
    return previewOf(table::Tables::inText(text, file, options), file, options);
}

TablePreview previewTableFile(const std::string& bytes, const std::string& file,
                              const ReadOptions& options) {
    if (isWorkbook(bytes)) {
        return previewOf(table::Tables::inWorkbook(bytes, file, options), file, options);
    }
    std::vector<Diagnostic> ignored;
    return previewTable(decodeText(bytes, file, options.encoding, ignored), file, options);
}

} // namespace tourlab
