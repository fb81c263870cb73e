// Each gives its exit status.
#pragma once

int handoff(void);
int swapchain(void);
int submits(void);
int draws(void);
int forks(void);
int leaves_daemon(void);
int echoes(void);
int handles_signals(void);
