// A connection to vkfarm. Each message follows its length, as four bytes with the lowest first.
#pragma once
#include "wire.h"

// Connects to the socket that this environment variable names. Gives -1 if it cannot. These keep errno as it was.
int open_channel(const char *variable, uint64_t *inode);
// A program that closes all its descriptors may by now have a file of its own under the channel's number.
bool is_channel(int channel, uint64_t inode);
// These give false once vkfarm has gone, and raise no signal. One thread at a time may use a channel.
bool send_message(int channel, const Writer *message);
// The reader lasts until `buffer` changes.
bool receive_message(int channel, Writer *buffer, Reader *message);
