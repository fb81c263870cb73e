// One process's work on one image, which is exported with the option shared=yes.
#pragma once
#include "frame.h"

typedef struct {
  Gpu gpu;
  Resource shared;
  PrivateImage private;
  // In SHADER_READ_ONLY_OPTIMAL between submissions.
  VkImage image;
  VkCommandBuffer commands;
  VkFence done;
} Worker;

Worker start_worker(void);
// Records a clear of the image, submits it and waits.
void work_once(Worker *worker);
void stop_worker(Worker *worker);
