// The process is in a job, which Windows ends when our handle to it closes. It is given:
//   standard input     messages, both ways
//   output and error   what it prints
//   TOURLAB_NOTES      the name of shared memory that holds SharedNotes

#include "core/script/child_process.hpp"
#include "core/support/windows_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cwchar>
#include <map>
#include <random>
#include <system_error>
#include <utility>

namespace tourlab {
namespace {

struct SharedNotes {
    std::atomic<std::uint32_t> progress;
    std::atomic<std::uint32_t> interrupted;
};

struct CloseIt {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};
struct UnmapIt {
    void operator()(SharedNotes* notes) const { UnmapViewOfFile(notes); }
};
using Handle = std::unique_ptr<void, CloseIt>;

void checkCall(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
    }
}

Handle owned(HANDLE handle) {
    checkCall(handle != nullptr && handle != INVALID_HANDLE_VALUE);
    return Handle(handle);
}

std::string freshName() {
    std::random_device device;
    return fmt::format("tourlab-{}-{:08x}{:08x}", GetCurrentProcessId(), device(), device());
}

/// Our end of a pipe. It never blocks: one read and one write may be under way.
class Pipe {
public:
    Pipe() {
        const std::wstring name = wideText(R"(\\.\pipe\)" + freshName());
        ours_ = owned(CreateNamedPipeW(
            name.c_str(), PIPE_ACCESS_DUPLEX | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
            PIPE_TYPE_BYTE | PIPE_REJECT_REMOTE_CLIENTS, 1, bufferSize, bufferSize, 0, nullptr));
        SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
        theirs_ = owned(CreateFileW(name.c_str(), GENERIC_READ | GENERIC_WRITE, 0, &inherited,
                                    OPEN_EXISTING, 0, nullptr));
        startRead();
    }

    ~Pipe() {
        CancelIoEx(ours_.get(), nullptr);
        finish(read_, true);
        finish(write_, true);
    }

    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;

    [[nodiscard]] HANDLE theirEnd() const { return theirs_.get(); }
    void closeTheirEnd() { theirs_.reset(); }

    /// Adds the events that are set when a transfer under way has ended.
    void addEvents(std::vector<HANDLE>& events) const {
        for (const Transfer* transfer : {&read_, &write_}) {
            if (transfer->pending) {
                events.push_back(transfer->event.get());
            }
        }
    }

    /// Takes all of `bytes`, or none while a write is under way.
    void send(std::string_view& bytes) {
        finish(write_, false);
        if (!write_.pending && !bytes.empty()) {
            write_.bytes = std::exchange(bytes, {});
            start(write_, WriteFile);
        }
    }

    /// Adds what has come, up to a limit, since more may keep coming. False at the end.
    bool receive(std::string& text) {
        for (int round = 0; round < 16 && read_.pending; ++round) {
            text.append(read_.bytes, 0, finish(read_, false));
            if (read_.pending) {
                break;
            }
            startRead();
        }
        return read_.pending;
    }

private:
    static constexpr DWORD bufferSize = 1U << 16U;

    struct Transfer {
        Handle event = owned(CreateEventW(nullptr, TRUE, FALSE, nullptr));
        OVERLAPPED state{};
        std::string bytes;
        bool pending = false;
    };

    void start(Transfer& transfer, const auto& call) {
        transfer.state = {};
        transfer.state.hEvent = transfer.event.get();
        transfer.pending =
            call(ours_.get(), transfer.bytes.data(), static_cast<DWORD>(transfer.bytes.size()),
                 nullptr, &transfer.state) != 0 ||
            GetLastError() == ERROR_IO_PENDING;
    }

    void startRead() {
        read_.bytes.resize(bufferSize);
        start(read_, ReadFile);
    }

    /// The number of bytes, if the transfer has now ended.
    DWORD finish(Transfer& transfer, bool wait) {
        DWORD count = 0;
        if (transfer.pending &&
            GetOverlappedResult(ours_.get(), &transfer.state, &count, wait ? TRUE : FALSE) == 0) {
            transfer.pending = GetLastError() == ERROR_IO_INCOMPLETE;
            return 0;
        }
        transfer.pending = false;
        return count;
    }

    Handle ours_;
    Handle theirs_;
    Transfer read_;
    Transfer write_;
};

/// The words are a file's path and our own text, so none holds a quotation mark or ends in a
/// backslash.
std::wstring commandLineOf(const std::vector<std::string>& command) {
    std::string line;
    for (const std::string& word : command) {
        line += fmt::format("{}\"{}\"", line.empty() ? "" : " ", word);
    }
    return wideText(line);
}

/// Sorted by name without regard to case, as Windows requires.
std::wstring environmentWith(const std::vector<std::string>& variables) {
    std::map<std::wstring, std::wstring> entries;
    const auto add = [&entries](const std::wstring& entry) {
        std::wstring name = entry.substr(0, entry.find(L'=', 1));
        CharUpperW(name.data());
        entries[name] = entry;
    };
    for (const std::string& variable : variables) {
        add(wideText(variable));
    }
    const std::unique_ptr<wchar_t, decltype(&FreeEnvironmentStringsW)> own(GetEnvironmentStringsW(),
                                                                           FreeEnvironmentStringsW);
    for (const wchar_t* entry = own.get(); *entry != 0; entry += std::wcslen(entry) + 1) {
        add(entry);
    }
    std::wstring block;
    for (const auto& [name, entry] : entries) {
        block += entry + L'\0';
    }
    return block;
}

Handle makeJob() {
    Handle job = owned(CreateJobObjectW(nullptr, nullptr));
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    checkCall(SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits,
                                      sizeof limits) != 0);
    return job;
}

/// It is started suspended, inherits only the two pipes, and has a hidden console of its own,
/// which the user's Ctrl-C does not reach.
PROCESS_INFORMATION startSuspended(std::wstring commandLine, std::wstring environment,
                                   const Pipe& channel, const Pipe& printed) {
    SIZE_T size = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    std::vector<std::byte> storage(size);
    STARTUPINFOEXW startup{};
    startup.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(storage.data());
    checkCall(InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size) != 0);
    const std::unique_ptr<_PROC_THREAD_ATTRIBUTE_LIST, decltype(&DeleteProcThreadAttributeList)>
        deleter(startup.lpAttributeList, DeleteProcThreadAttributeList);
    std::array inherited{channel.theirEnd(), printed.theirEnd()};
    checkCall(UpdateProcThreadAttribute(startup.lpAttributeList, 0,
                                        PROC_THREAD_ATTRIBUTE_HANDLE_LIST, inherited.data(),
                                        sizeof inherited, nullptr, nullptr) != 0);
    startup.StartupInfo.cb = sizeof startup;
    startup.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
    startup.StartupInfo.hStdInput = channel.theirEnd();
    startup.StartupInfo.hStdOutput = printed.theirEnd();
    startup.StartupInfo.hStdError = printed.theirEnd();
    PROCESS_INFORMATION started{};
    checkCall(CreateProcessW(nullptr, commandLine.data(), nullptr, nullptr, TRUE,
                             CREATE_SUSPENDED | CREATE_NO_WINDOW | CREATE_UNICODE_ENVIRONMENT |
                                 EXTENDED_STARTUPINFO_PRESENT,
                             environment.data(), nullptr, &startup.StartupInfo, &started) != 0);
    return started;
}

} // namespace

struct ChildProcess::Parts {
    Pipe channel;
    Pipe printed;
    Handle job = makeJob();
    Handle process;
    Handle memory;
    std::unique_ptr<SharedNotes, UnmapIt> notes;
};

ChildProcess::ChildProcess(std::vector<std::string> command, std::vector<std::string> variables)
    : parts_(std::make_unique<Parts>()) {
    const std::string notesName = freshName();
    parts_->memory = owned(CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0,
                                              sizeof(SharedNotes), wideText(notesName).c_str()));
    parts_->notes.reset(
        static_cast<SharedNotes*>(MapViewOfFile(parts_->memory.get(), FILE_MAP_WRITE, 0, 0, 0)));
    checkCall(parts_->notes != nullptr);
    variables.push_back("TOURLAB_NOTES=" + notesName);

    const PROCESS_INFORMATION started = startSuspended(
        commandLineOf(command), environmentWith(variables), parts_->channel, parts_->printed);
    parts_->process.reset(started.hProcess);
    const Handle thread(started.hThread);
    if (AssignProcessToJobObject(parts_->job.get(), started.hProcess) == 0) {
        const auto error = static_cast<int>(GetLastError());
        TerminateProcess(started.hProcess, 1);
        throw std::system_error(error, std::system_category());
    }
    ResumeThread(thread.get());
    parts_->channel.closeTheirEnd();
    parts_->printed.closeTheirEnd();
}

ChildProcess::~ChildProcess() {
    TerminateJobObject(parts_->job.get(), 1);
    WaitForSingleObject(parts_->process.get(), 5'000);
}

bool ChildProcess::exchange(std::string_view& outgoing, std::string& incoming, std::string& printed,
                            std::chrono::milliseconds longest) {
    parts_->channel.send(outgoing);
    std::vector<HANDLE> events{parts_->process.get()};
    parts_->channel.addEvents(events);
    parts_->printed.addEvents(events);
    // The first that is set is reported. It is asked first, so that its last words are read.
    const bool alive =
        WaitForMultipleObjects(static_cast<DWORD>(events.size()), events.data(), FALSE,
                               static_cast<DWORD>(longest.count())) != WAIT_OBJECT_0;
    const bool open = parts_->channel.receive(incoming);
    parts_->printed.receive(printed);
    return alive && open;
}

std::uint32_t ChildProcess::progress() const {
    return parts_->notes->progress;
}

void ChildProcess::resetProgress() {
    parts_->notes->progress = 0;
}

void ChildProcess::interrupt() {
    parts_->notes->interrupted = 1;
}

int ChildProcess::end() {
    WaitForSingleObject(parts_->process.get(), 200); // its pipes close before it has a status
    TerminateJobObject(parts_->job.get(), 1);
    WaitForSingleObject(parts_->process.get(), 5'000);
    DWORD status = 0;
    GetExitCodeProcess(parts_->process.get(), &status);
    // Windows has no signals: a crash leaves an exception's code as the status.
    if (status == EXCEPTION_ACCESS_VIOLATION || status == EXCEPTION_STACK_OVERFLOW) {
        return -SIGSEGV;
    }
    return status >= 0x80000000U ? -SIGABRT : static_cast<int>(status);
}

} // namespace tourlab
