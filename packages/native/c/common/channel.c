#include "channel.h"
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

// The channel keeps out of the way of the numbers that the program would get without it.
enum { FIRST_CHANNEL_NUMBER = 512 };

static uint64_t inode_of(int channel) {
  struct stat status;
  return fstat(channel, &status) == 0 && S_ISSOCK(status.st_mode) ? status.st_ino : 0;
}

bool is_channel(int channel, uint64_t inode) {
  int saved = errno;
  bool is_same = channel >= 0 && inode_of(channel) == inode;
  errno = saved;
  return is_same;
}

int open_channel(const char *variable, uint64_t *inode) {
  const char *path = getenv(variable);
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  if (!path || strlen(path) >= sizeof address.sun_path) return -1;
  strcpy(address.sun_path, path);
  int saved = errno, channel = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  while (channel >= 0 && connect(channel, (struct sockaddr *)&address, sizeof address) != 0) {
    if (errno == EINTR) continue;
    close(channel);
    channel = -1;
  }
  int moved = fcntl(channel, F_DUPFD_CLOEXEC, FIRST_CHANNEL_NUMBER);
  if (moved >= 0) {
    close(channel);
    channel = moved;
  }
  *inode = inode_of(channel);
  errno = saved;
  return channel;
}

bool send_message(int channel, const Writer *message) {
  if (message->failed) return false;
  uint8_t length[4];
  for (int index = 0; index < 4; index++) length[index] = (uint8_t)(message->length >> 8 * index);
  struct iovec parts[] = {{length, sizeof length}, {message->bytes, message->length}};
  int saved = errno;
  while (parts[0].iov_len + parts[1].iov_len > 0) {
    ssize_t sent = sendmsg(channel, &(struct msghdr){.msg_iov = parts, .msg_iovlen = 2}, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) break;
    for (struct iovec *part = parts; sent > 0; part++) {
      size_t taken = (size_t)sent < part->iov_len ? (size_t)sent : part->iov_len;
      *part = (struct iovec){(uint8_t *)part->iov_base + taken, part->iov_len - taken};
      sent -= (ssize_t)taken;
    }
  }
  errno = saved;
  return parts[0].iov_len + parts[1].iov_len == 0;
}

static bool receive_bytes(int channel, Writer *buffer, size_t length) {
  uint8_t chunk[4096];
  int saved = errno;
  clear_writer(buffer);
  while (buffer->length < length && !buffer->failed) {
    size_t missing = length - buffer->length;
    ssize_t received = recv(channel, chunk, missing < sizeof chunk ? missing : sizeof chunk, 0);
    if (received > 0) put_raw(buffer, chunk, (size_t)received);
    else if (received == 0 || errno != EINTR) break;
  }
  errno = saved;
  return buffer->length == length;
}

bool receive_message(int channel, Writer *buffer, Reader *message) {
  if (!receive_bytes(channel, buffer, 4)) return false;
  uint32_t length = 0;
  for (int index = 0; index < 4; index++) length |= (uint32_t)buffer->bytes[index] << 8 * index;
  if (length > MAX_MESSAGE || !receive_bytes(channel, buffer, length)) return false;
  *message = (Reader){buffer->bytes, buffer->bytes + length};
  return true;
}
