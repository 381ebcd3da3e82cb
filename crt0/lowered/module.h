// The tail of a lowered ARM9 module: the header through which the core enters it.

void collect_from(u32 stack_pointer, u32 stack_top) {
  EXPORT_collectFrom(stack_pointer, stack_top);
}

#ifdef EXPORT_attempt
u32 attempt(u32 code, u32 frame, u32 callee) { return EXPORT_attempt(code, frame, callee); }
#endif

static void run_module(u32 heap_start) {
  open_memory(heap_start);
  EXPORT_prepare();
  EXPORT_start();
  EXPORT_main();
}

#ifdef RESIDENT
MODULE_HEADER(run_module, EXPORT_onVblank);
#elif defined CURRENT_SITE
MODULE_HEADER(run_module, nullptr, &CURRENT_SITE);
#else
MODULE_HEADER(run_module, nullptr);
#endif
