#include "worker.h"
#include "programs.h"
#include <stdio.h>
#include <unistd.h>

static void finish(Worker *worker) {
  CHECK(vkEndCommandBuffer(worker->commands));
  submit(&worker->gpu, worker->commands, (Submission){.fence = worker->done});
  wait_and_reset(&worker->gpu, worker->done);
}

static void clear_from(Worker *worker, VkImageLayout from) {
  VkImageLayout layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
  begin_commands(worker->commands, VK_NULL_HANDLE);
  transition(worker->commands, worker->image, from, layout);
  vkCmdClearColorImage(worker->commands, worker->image, layout, &(VkClearColorValue){0}, 1, &WHOLE_IMAGE);
  transition(worker->commands, worker->image, layout, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
  finish(worker);
}

void work_once(Worker *worker) { clear_from(worker, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL); }

Worker start_worker(void) {
  bool shared = option_is("shared", "yes");
  Worker worker = {.gpu = open_gpu("worker", (const char *[]){shared ? "VK_KHR_external_memory_fd" : NULL, NULL})};
  if (shared) {
    worker.shared = create_resource(&worker.gpu, NULL, &(Modifiers){0});
    close(export_memory(&worker.gpu, &worker.shared, 1));
    bind_resource(&worker.gpu, &worker.shared, worker.shared.memory);
  } else worker.private = create_private_image(&worker.gpu);
  worker.image = shared ? worker.shared.image : worker.private.image;
  worker.commands = allocate_commands(&worker.gpu, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
  worker.done = create_fence(&worker.gpu, NULL);
  clear_from(&worker, VK_IMAGE_LAYOUT_UNDEFINED);
  return worker;
}

void stop_worker(Worker *worker) {
  vkDestroyFence(worker->gpu.device, worker->done, NULL);
  destroy_resource(&worker->gpu, &worker->shared);
  destroy_private_image(&worker->gpu, &worker->private);
  close_gpu(&worker->gpu);
}

// One small submission for each frame.
int submits(void) {
  Worker worker = start_worker();
  unsigned frames = option_number("frames", 100);
  double start = seconds_now();
  for (unsigned frame = 0; frame < frames; frame++) work_once(&worker);
  printf("%u frames in %.6f s\n", frames, seconds_now() - start);
  stop_worker(&worker);
  return 0;
}

static void draw_frame(Worker *worker, const Sampling *sampling, unsigned count) {
  begin_commands(worker->commands, VK_NULL_HANDLE);
  begin_pass(worker->commands, &sampling->target, (VkClearColorValue){0}, VK_SUBPASS_CONTENTS_INLINE);
  // One vertex makes no triangle, so the time is that of the calls and not of a software rasteriser.
  for (unsigned draw = 0; draw < count; draw++) draw_sampling(worker->commands, sampling, 1);
  vkCmdEndRenderPass(worker->commands);
  finish(worker);
}

// `draws` draws for each frame, each of which binds the image.
int draws(void) {
  Worker worker = start_worker();
  Sampling sampling = create_sampling(&worker.gpu, worker.image);
  unsigned frames = option_number("frames", 10), count = option_number("draws", 1000);
  // The first draw compiles the shaders.
  draw_frame(&worker, &sampling, 1);
  double start = seconds_now();
  for (unsigned frame = 0; frame < frames; frame++) draw_frame(&worker, &sampling, count);
  printf("%u frames in %.6f s\n", frames, seconds_now() - start);
  destroy_sampling(&worker.gpu, &sampling);
  stop_worker(&worker);
  return 0;
}
