// Programs that use Vulkan, and also fork, linger, read their input or catch signals.
#include "programs.h"
#include "worker.h"
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

// Each child closes all that it inherited and ends, while its parent goes on working.
int forks(void) {
  Worker worker = start_worker();
  for (int count = 0; count < 20; count++) {
    pid_t child = fork();
    MUST(child >= 0);
    if (child == 0) {
      for (int descriptor = 3; descriptor < 256; descriptor++) close(descriptor);
      _exit(0);
    }
    work_once(&worker);
    int status;
    MUST(waitpid(child, &status, 0) == child && status == 0);
  }
  stop_worker(&worker);
  return 0;
}

// Prints the id of a child that keeps all but its standard descriptors for a minute. With session=new it leaves the
// process group too.
int leaves_daemon(void) {
  Worker worker = start_worker();
  pid_t child = fork();
  MUST(child >= 0);
  if (child == 0) {
    if (option_is("session", "new")) setsid();
    int nothing = open("/dev/null", O_RDWR);
    for (int descriptor = 0; descriptor < 3; descriptor++) dup2(nothing, descriptor);
    sleep(60);
    _exit(0);
  }
  printf("%d\n", child);
  stop_worker(&worker);
  return 0;
}

static void say_ready(void) {
  printf("ready %d\n", getpid());
  fflush(stdout);
}

// Works once for each line of its input, and then prints the line. Exits with `status`.
int echoes(void) {
  Worker worker = start_worker();
  say_ready();
  for (char line[256]; fgets(line, sizeof line, stdin);) {
    work_once(&worker);
    fputs(line, stdout);
    fflush(stdout);
  }
  stop_worker(&worker);
  return (int)option_number("status", 0);
}

// Waits for SIGINT, SIGTERM or SIGHUP, prints each one that comes, and does `frames` frames of work.
int handles_signals(void) {
  sigset_t awaited;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGINT);
  sigaddset(&awaited, SIGTERM);
  sigaddset(&awaited, SIGHUP);
  sigprocmask(SIG_BLOCK, &awaited, NULL);
  Worker worker = start_worker();
  say_ready();
  struct timespec patience = {.tv_sec = 60};
  for (int number; (number = sigtimedwait(&awaited, NULL, &patience)) > 0; patience = (struct timespec){0, 200000000})
    printf("signal %d\n", number);
  for (unsigned frame = option_number("frames", 1); frame > 0; frame--) work_once(&worker);
  stop_worker(&worker);
  puts("done");
  return 0;
}
