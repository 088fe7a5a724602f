// The process has a group of its own, and these descriptors:
//   0     a lifeline. When our end closes, a guard that runner.py has forked ends the group
//   1, 2  what it prints
//   3     messages, both ways
//   4     a file of ProcessNotes

#include "core/script/child_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>

#ifdef __APPLE__
#include <crt_externs.h>
#endif

namespace tourlab {
namespace {

/// Which child is being made; whether the script's process has ended; and its status.
using ProcessNotes = std::array<std::int32_t, 3>;

void checkCall(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

ProcessNotes readNotes(int descriptor) {
    ProcessNotes notes{};
    return pread(descriptor, notes.data(), sizeof notes, 0) > 0 ? notes : ProcessNotes{};
}

std::vector<char*> pointersTo(std::vector<std::string>& words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) {
        pointers.push_back(word.data());
    }
    pointers.push_back(nullptr);
    return pointers;
}

void addOwnVariables(std::vector<std::string>& variables) {
#ifdef __APPLE__
    char** const environ = *_NSGetEnviron();
#endif
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view own = *entry;
        std::erase_if(variables, [name = own.substr(0, own.find('=') + 1)](const std::string& one) {
            return !name.empty() && one.starts_with(name);
        });
        variables.emplace_back(own);
    }
}

/// Adds what is there, up to a limit, since more may keep coming. False at the end of the stream.
bool readWhatIsThere(int descriptor, std::string& text) {
    std::array<char, 1U << 16U> bytes; // NOLINT(cppcoreguidelines-pro-type-member-init)
    for (int round = 0; round < 16; ++round) {
        const ssize_t count = recv(descriptor, bytes.data(), bytes.size(), 0);
        if (count <= 0) {
            return count < 0 && (errno == EAGAIN || errno == EINTR);
        }
        text.append(bytes.data(), static_cast<std::size_t>(count));
    }
    return true;
}

bool hasExited(pid_t process) {
    siginfo_t info{};
    return waitid(P_PID, static_cast<id_t>(process), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

} // namespace

class OwnedDescriptor {
public:
    OwnedDescriptor() = default;
    ~OwnedDescriptor() { reset(); }
    OwnedDescriptor(const OwnedDescriptor&) = delete;
    OwnedDescriptor& operator=(const OwnedDescriptor&) = delete;

    void reset(int number = -1) {
        if (const int old = std::exchange(number_, number); old >= 0) {
            close(old);
        }
    }

    /// Takes over a new descriptor, under a number that is none of the child's five.
    void adopt(int number) {
        reset(number);
        reset(fcntl(number, F_DUPFD_CLOEXEC, 5));
        checkCall(number_ >= 0);
    }

    [[nodiscard]] int get() const { return number_; }

private:
    int number_ = -1;
};

struct ChildProcess::Parts {
    OwnedDescriptor lifeline;
    OwnedDescriptor printed;
    OwnedDescriptor channel;
    OwnedDescriptor notes;
    pid_t id = 0;
    int status = 0;
};

ChildProcess::ChildProcess(std::vector<std::string> command, std::vector<std::string> variables)
    : parts_(std::make_unique<Parts>()) {
    // A process that another thread started meanwhile would inherit these ends, and keep them open.
    static std::mutex starting;
    const std::scoped_lock lock(starting);
    std::array<OwnedDescriptor, 3> theirs;
    for (std::size_t index = 0;
         OwnedDescriptor * ours : {&parts_->lifeline, &parts_->printed, &parts_->channel}) {
        std::array<int, 2> ends{};
        checkCall(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0);
        ours->adopt(ends[0]);
        theirs.at(index++).adopt(ends[1]);
        // MSG_DONTWAIT would not do: macOS ignores it in sending.
        checkCall(fcntl(ours->get(), F_SETFL, O_NONBLOCK) == 0);
    }
    std::FILE* file = std::tmpfile();
    checkCall(file != nullptr);
    const int copy = dup(fileno(file));
    std::fclose(file);
    parts_->notes.adopt(copy);
    checkCall(ftruncate(parts_->notes.get(), sizeof(ProcessNotes)) == 0);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int number = 0; const int given : {theirs[0].get(), theirs[1].get(), theirs[1].get(),
                                            theirs[2].get(), parts_->notes.get()}) {
        posix_spawn_file_actions_adddup2(&actions, given, number++);
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    addOwnVariables(variables);
    const int error = posix_spawn(&parts_->id, command.front().c_str(), &actions, &attributes,
                                  pointersTo(command).data(), pointersTo(variables).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::system_error(error, std::generic_category());
    }
}

ChildProcess::~ChildProcess() {
    end();
}

bool ChildProcess::exchange(std::string_view& outgoing, std::string& incoming, std::string& printed,
                            std::chrono::milliseconds longest) {
    const auto events = static_cast<short>(outgoing.empty() ? POLLIN : POLLIN | POLLOUT);
    std::array watched{pollfd{.fd = parts_->channel.get(), .events = events, .revents = 0},
                       pollfd{.fd = parts_->printed.get(), .events = POLLIN, .revents = 0}};
    poll(watched.data(), watched.size(), static_cast<int>(longest.count()));
    if (!outgoing.empty()) {
        const ssize_t sent =
            send(parts_->channel.get(), outgoing.data(), outgoing.size(), MSG_NOSIGNAL);
        outgoing.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(sent, 0)));
    }
    const bool alive = !hasExited(parts_->id); // asked first, so that its last words are read
    const bool open = readWhatIsThere(parts_->channel.get(), incoming);
    if (parts_->printed.get() >= 0 && !readWhatIsThere(parts_->printed.get(), printed)) {
        parts_->printed.reset();
    }
    return alive && open;
}

std::uint32_t ChildProcess::progress() const {
    return static_cast<std::uint32_t>(readNotes(parts_->notes.get())[0]);
}

void ChildProcess::resetProgress() {
    const std::int32_t none = 0;
    std::ignore = pwrite(parts_->notes.get(), &none, sizeof none, 0);
}

void ChildProcess::interrupt() {
    kill(-parts_->id, SIGINT);
}

int ChildProcess::end() {
    if (parts_->id == 0) {
        return parts_->status;
    }
    // The guard gets a moment to end the script itself, which leaves no zombie behind.
    parts_->lifeline.reset();
    for (int wait = 0; wait < 400 && !hasExited(parts_->id); ++wait) {
        std::this_thread::sleep_for(std::chrono::microseconds(500));
    }
    kill(-parts_->id, SIGKILL);
    int status = 0;
    waitpid(std::exchange(parts_->id, 0), &status, 0);
    const ProcessNotes notes = readNotes(parts_->notes.get());
    const int own = WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
    parts_->status = notes[1] != 0 ? notes[2] : own;
    return parts_->status;
}

} // namespace tourlab
