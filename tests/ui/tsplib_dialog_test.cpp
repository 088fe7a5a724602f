// Every request goes to a server that the test starts on loopback. The bundled instances stand in
// for TSPLIB's, since the catalogue knows them too.

#include "core/fetch/tsplib_fetch.hpp"
#include "core/formats/files.hpp"
#include "core/library/user_folders.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/zip_archive.hpp"
#include "ui/shell/tsplib_dialog.hpp"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

#include <future>

namespace tourlab::test {
namespace {

std::string packed(const std::map<std::string, std::string>& members) {
    std::string bytes(1U << 20U, '\0');
    std::size_t used = 0;
    archive* writer = archive_write_new();
    archive_write_add_filter_gzip(writer);
    archive_write_set_format_pax_restricted(writer);
    archive_write_set_bytes_in_last_block(writer, 1);
    archive_write_open_memory(writer, bytes.data(), bytes.size(), &used);
    finishArchive(writer, members);
    return bytes.substr(0, used);
}

std::string httpAnswer(const std::string& body, const std::string& status = "200 OK") {
    return "HTTP/1.1 " + status +
           "\r\nConnection: close\r\nContent-Length: " + std::to_string(body.size()) + "\r\n\r\n" +
           body;
}

class Fetching : public testing::Test {
protected:
    void SetUp() override {
        qputenv("no_proxy", "*");
        qputenv("XDG_DATA_HOME", scratch_.path().c_str());
        ASSERT_TRUE(server_.listen(QHostAddress::LocalHost));
        QObject::connect(&server_, &QTcpServer::newConnection, [this] {
            QTcpSocket* socket = server_.nextPendingConnection();
            QObject::connect(socket, &QTcpSocket::readyRead, [this, socket] {
                if (const std::string& answer =
                        answers_[socket->readAll().split(' ').value(1).toStdString()];
                    !answer.empty()) {
                    socket->write(QByteArray::fromStdString(answer));
                    socket->disconnectFromHost();
                }
            });
        });
    }

    void serve(const std::string& path, const std::string& answer) { answers_[path] = answer; }

    [[nodiscard]] std::string address(const std::string& path) const {
        return "http://127.0.0.1:" + std::to_string(server_.serverPort()) + path;
    }

    /// Fetches this path of the server in the dialog. Returns the reason that it failed, or "done".
    [[nodiscard]] std::string
    fetch(const std::string& path,
          std::chrono::milliseconds patience = std::chrono::minutes(2)) const {
        const ui::TsplibDialog dialog(nullptr, patience);
        dialog.findChild<QLineEdit*>("fetchSource")->setText(QString::fromStdString(address(path)));
        dialog.findChild<QPushButton*>("fetchStart")->click();
        const QLabel& status = *dialog.findChild<QLabel*>("fetchStatus");
        const auto is = [&status](const char* role) { return status.property("role") == role; };
        EXPECT_TRUE(QTest::qWaitFor([&] { return is("bad") || is("heading"); }, 200'000));
        return is("bad") ? status.text().toStdString() : "done";
    }

    [[nodiscard]] std::vector<std::string> filesWritten() const {
        std::vector<std::string> files;
        for (const auto& file : std::filesystem::recursive_directory_iterator(scratch_.path())) {
            if (file.is_regular_file()) {
                files.push_back(pathText(relative(file.path(), scratch_.path())));
            }
        }
        return files;
    }

    static std::string bundledFile(const std::string& name) {
        return readFile(sourceFolder() / "instances" / name);
    }

private:
    Scratch scratch_;
    QTcpServer server_;
    std::map<std::string, std::string> answers_;
};

TEST_F(Fetching, FollowsARedirectAndKeepsOnlyVerifiedFilesInsideTheFolder) {
    serve("/old", httpAnswer("", "302 Found\r\nLocation: /all.tar.gz"));
    serve("/all.tar.gz", httpAnswer(packed({{"../../x.atsp", bundledFile("oneway40.atsp")},
                                            {"sub/grid64.opt.tour", bundledFile("grid64.opt.tour")},
                                            {"berlin52.tsp", squareFile("berlin52")}})));
    EXPECT_EQ(fetch("/old"), "done");
    EXPECT_THAT(filesWritten(), testing::UnorderedElementsAre("tourlab/tsplib/oneway40.atsp",
                                                              "tourlab/tsplib/grid64.opt.tour"));
}

TEST_F(Fetching, ASourceThatFailsCostsNeitherItsSecondAddressNorTheOtherSources) {
    serve("/gone", httpAnswer("no", "404 Not Found"));
    serve("/one", httpAnswer(bundledFile("oneway40.atsp")));
    const auto fetchAll = [](const std::vector<TsplibSource>& sources) {
        auto outcome = std::async(std::launch::async,
                                  [&] { return fetchTsplib(sources, userTsplibFolder(), {}); });
        EXPECT_TRUE(QTest::qWaitFor(
            [&] { return outcome.wait_for(std::chrono::seconds(0)) == std::future_status::ready; },
            200'000));
        return outcome.get();
    };
    const TsplibSource twoAddresses{address("/gone"), address("/one")};
    EXPECT_THAT([&] { fetchAll({{address("/gone")}, twoAddresses}); },
                testing::ThrowsMessage<InputError>(
                    AllOf(HasSubstr("error 404"), HasSubstr("ready from the rest: 1"))));
    EXPECT_THAT(filesWritten(), ElementsAre("tourlab/tsplib/oneway40.atsp"));
    EXPECT_EQ(fetchAll({twoAddresses}).instances.size(), 1U);
}

TEST_F(Fetching, NamesEachWayThatADownloadCanFail) {
    const std::string archive = packed({{"uniform200.tsp", bundledFile("uniform200.tsp")}});
    serve("/gone", httpAnswer("no", "404 Not Found"));
    serve("/page", httpAnswer("<!DOCTYPE html><p>Please log in</p>"));
    serve("/cut", httpAnswer(archive).substr(0, 400));
    serve("/damaged", httpAnswer(archive.substr(0, archive.size() / 2)));
    EXPECT_THAT(fetch("/gone"), HasSubstr("error 404"));
    EXPECT_THAT(fetch("/page"), HasSubstr("a web page"));
    EXPECT_THAT(fetch("/cut"), HasSubstr("closed"));
    EXPECT_THAT(fetch("/damaged"), HasSubstr("cut short"));
    EXPECT_THAT(fetch("/silent", std::chrono::milliseconds(100)), HasSubstr("stopped answering"));
    EXPECT_THAT(filesWritten(), IsEmpty());
}

} // namespace
} // namespace tourlab::test
